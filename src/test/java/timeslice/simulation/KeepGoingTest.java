package timeslice.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import timeslice.c.posix.Finding;

/** A program that is told to go on after its memory errors. */
class KeepGoingTest {
  private static TestProgram run(String statements, boolean keepGoing) {
    String source =
        "#include <json-c/json.h>\n"
            + "#include <sys/mman.h>\n"
            + "struct big { long n[121]; } all[2], one; int *local() { int n = 7, *p = &n; return"
            + " p; }\n"
            + "int main() { int a[2] = {1, 2}, *p = malloc(8); char *s = malloc(3); "
            + statements
            + " }";
    return (keepGoing ? TestProgram.goingOn(source) : TestProgram.of(source)).toEnd();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          for (int i = -3; i < 9; i++) a[i] = i; return a[8] - a[-3] + a[1];                 => 12
          return a[5] + p[1000000] + *(int *) 0x123456789abc;                                 => 0
          *(long *) (p + 1) = 0x500000004; return p[1] * 10 + p[2];                           => 45
          strcpy(s, "hello"); strcat(s, "!"); return strlen(s) + strcmp(s, "hello!");         => 6
          char t[2], u[9]; sprintf(t, "%d", 1234); sprintf(u, "%s", t); return atoi(u + 2);   => 34
          memcpy(s, "abc", 3); return strlen(s);                                              => 3
          one.n[120] = 9; all[2] = one; one.n[120] = 0; one = all[2]; return one.n[120];      => 9
          memset(p, 1, 100); return ((char *) p)[99];                                         => 1
          p[1] = 5; free(p); p[0] = 3; return p[0] + p[1];                                    => 8
          p[1] = 5; free(p); for (int i = 0; i < 9000; i++) local(); return p[1];             => 5
          p[1] = 5; free(p); free(p); p = realloc(p, 16); return p[1];                        => 5
          free(a); free(p + 1); return a[1];                                                  => 2
          return *local();                                                                    => 7
          pthread_mutex_t *m = malloc(40); free(m); return pthread_mutex_lock(m);             => 0
          json_object *o = json_tokener_parse("4"); json_object_put(o); return json_object_get_int(o); => 4
          for (int i = 0; i < 300000; i++) a[i] = 1; return a[9] * 10 + a[299999];            => 1
          *p = 5; free(p); for (int i = 0; i < 40; i++) free(memset(malloc(1 << 19), 1, 1)); return *p; => 0
          """)
  void aMemoryErrorIsToldOnceAndPassed(String statements, int status) {
    TestProgram passed = run(statements, true);
    TestProgram stopped = run(statements, false);

    assertThat(passed.code.exitStatus()).isEqualTo(status);
    assertThat(passed.code.findings()).singleElement().matches(Finding::memoryError);
    assertThat(passed.warnings()).noneMatch(text -> text.contains("before it is given"));
    assertThat(stopped.code.exitStatus()).isEqualTo(139);
    assertThat(stopped.code.findings()).singleElement().matches(Finding::memoryError);
    assertThat(stopped.findings().get(0))
        .startsWith("FAULT main meets a fault at p.c:4: ")
        .contains("--keep-going");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          p = 0; return p[1];                                                  => goes through NULL
          strcpy(0, "a");                                                      => is NULL
          s = "a"; *s = 0;                                                     => string literal
          memset(p, 0, 1 << 24);                                               => out of range
          s = mmap(0, 8192, 3, 0x22, -1, 0); mprotect(s, 1, 1); s[9] = *s;     => writes to a page
          s = mmap(0, 8192, 3, 0x22, -1, 0); munmap(s + 4096, 1); s[0] = s[4096]; => munmap
          json_object_array_length(json_tokener_parse("{}"));                  => needs a JSON array
          """)
  void otherFaultsStillEndTheProgram(String statements, String words) {
    TestProgram run = run(statements, true);

    assertThat(run.code.exitStatus()).isEqualTo(139);
    assertThat(run.code.findings()).noneMatch(Finding::memoryError);
    assertThat(run.findings()).singleElement().asString().contains(words).doesNotContain("--keep");
  }

  @Test
  void eachLineIsTold() {
    assertThat(run("a[2] = 1; a[3] = 1;\na[2] = 2;", true).code.findings())
        .extracting(found -> found.places().get(0).line())
        .containsExactly(4, 5);
  }
}
