package timeslice.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fault ends its own thread, and says where and why. */
class FaultsTest {
  /** The @ marks the place, and is no part of the source. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          n = 1 @/ n;                         => division by zero
          n @%= 0;                            => division by zero
          s@[4] = 1;                          => index 4 is out of range for s; use 0 to 3
          n = s@[n - 1];                      => index -1 is out of range for s
          n = s@[1L << 40];                   => index 1099511627776 is out of range for s
          @strcpy(s, "four");                 => needs 5 bytes, but s has room for 4
          @sprintf(s, "%d", 1000);            => needs 5 bytes, but s has room for 4
          char t[1] = "x"; @puts(t);          => the string in t has no closing
          char *p = NULL; @printf("%s", p);   => NULL
          char *p = "abc"; p@[0] = 'x';       => a string literal cannot be changed
          @puts(gone());                      => a function that has returned
          char *p = "%d"; @printf(p);         => needs more values
          n = s @- "abc";                     => different arrays
          @printf("%*d", INT_MIN, 1);         => at most 1 MB
          @printf("%.2000000000d", 1);        => at most 1 MB
          @f();                               => more than 10,000 deep
          """)
  void aFaultNamesItsPlaceAndCause(String marked, String problem) {
    String top = "char *gone() { char a[2]; return a; } void f() { int n = 0; char s[4];\n";
    assertThat(Runs.fault(top + marked.replace("@", "") + "}"))
        .startsWith("t.c:2:" + (marked.indexOf('@') + 1) + ": ")
        .contains(problem);
  }

  @Test
  void theOtherThreadsGoOnAfterAFault() {
    Library library = Runs.compile("int z; void a() { z = 1 / z; } void b() { puts(\"alive\"); }");
    KernelRun run = new KernelRun(library, 0, 10, List.of("a", "b")).to(100);
    assertThat(run.log).contains("0 t.c:1:25: division by zero (this ends t1)", "10 alive");
  }
}
