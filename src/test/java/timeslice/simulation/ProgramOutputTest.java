package timeslice.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import timeslice.c.Variable;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Headers;

/** Programs print what gcc 12's builds printed on x86-64 Linux. */
class ProgramOutputTest {
  @ParameterizedTest
  @CsvSource({
    "aggregates, 0, cpus=1",
    "language, 7, cpus=1",
    "preprocessor, 0, cpus=1",
    "library, 0, cpus=1",
    "linux, 0, cpus=1",
    "cancellation, 0, cpus=1",
    "cancellation, 0, cpus=2",
    "pthreads, 0, cpus=1",
    "pthreads, 0, cpus=3",
    "pthreads, 0, quantum=0.037",
    "pthreads, 0, policy=feedback",
    "pthreads, 0, policy=mlfq",
    "pthreads, 0, policy=cfs",
    "pthreads, 0, policy=lottery",
    "pthreads, 0, policy=fcfs"
  })
  void aProgramPrintsWhatGccsBuildDoes(String name, int status, String setting)
      throws CompileError {
    TestProgram run =
        new TestProgram(
                TestProgram.setup(TestProgram.files(TestProgram.resource(name + ".c")), setting))
            .toEnd();

    assertThat(run.findings()).isEmpty();
    // One of these programs cancels a thread that spins while main sleeps.
    assertThat(run.warnings()).filteredOn(text -> !text.contains("was spinning")).isEmpty();
    assertThat(run.code.output()).isEqualTo(TestProgram.resource(name + ".expected"));
    assertThat(run.code.exitStatus()).isEqualTo(status);
  }

  @Test
  void filesShareExternNamesAndKeepStaticOnes() throws CompileError {
    Setup setup =
        TestProgram.setup(
            Map.of(
                "a.c",
                "#include <stdio.h>\n"
                    + "static int n = 1; extern int all[]; int main() { printf(\"%d %d %g\", n,"
                    + " all[1], half()); }",
                "b.c",
                "static int n = 5; int all[] = {1, 2}; double half(void) { return n / 2.0; }"));

    TestProgram run = new TestProgram(setup).toEnd();

    assertThat(run.code.output()).isEqualTo("1 2 2.5");
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .startsWith("a.c:2:")
        .contains("'half' is not declared");
  }

  @Test
  void aProgramsOwnNamesReplaceTheSuppliedOnes() {
    String source =
        "typedef struct { int value; } sem_t; void sem_wait(sem_t *s) { s->value--; } int wait,"
            + " index = 3;int main() { sem_t s = {index}; sem_wait(&s); return s.value + wait; }";

    assertThat(TestProgram.of(source).toEnd().code.exitStatus()).isEqualTo(2);
  }

  @Test
  void aProgramsOwnStructMayBeNamedBeforeItReplacesTheSuppliedOne() {
    String source =
        "typedef struct option Option; struct option { int votes; };"
            + " int main() { Option first = {3}; return first.votes; }";

    assertThat(TestProgram.of(source).toEnd().code.exitStatus()).isEqualTo(3);
  }

  @Test
  void whatIsNotSuppliedIsRefusedOnlyIfMainCanReachIt() throws CompileError {
    String helpers =
        """
        #include <signal.h>
        #include <sys/socket.h>
        int Fork(void) { return fork(); }
        void Pause(void) { __asm__ volatile("pause"); }
        void Signal(struct sigaction *to) { stack_t old; old.ss_flags = SS_DISABLE; }
        void Connect(void) { int family = AF_INET; }
        """;

    assertThat(
            new TestProgram(TestProgram.setup(Map.of("p.c", helpers + "int main() { return 3; }")))
                .toEnd()
                .code
                .exitStatus())
        .isEqualTo(3);
    assertThatThrownBy(() -> TestProgram.setup(Map.of("p.c", helpers + "int main() { Fork(); }")))
        .hasMessageStartingWith("p.c:3:25: the function 'fork'");
    assertThatThrownBy(
            () ->
                TestProgram.setup(
                    Map.of("p.c", helpers + "void (*f)(void) = Pause; int main() { f(); }")))
        .hasMessageStartingWith("p.c:4:20: inline assembly");
    assertThatThrownBy(
            () -> TestProgram.setup(Map.of("p.c", helpers + "int main() { Connect(); }")))
        .hasMessageContainingAll("p.c:6:35: 'AF_INET'", "<signal.h> or <sys/socket.h>");
  }

  @Test
  void aCopyOfASemaphoreGoesOnFromItsValueAndWarns() {
    TestProgram run =
        TestProgram.of(
                """
                typedef struct { sem_t slots; int head; } Queue;
                Queue make(int n) { Queue q; sem_init(&q.slots, 0, n); sem_post(&q.slots); return q; }
                int take(sem_t *s) { int left; sem_wait(s); sem_getvalue(s, &left); return left; }
                int main() { Queue q = make(2); printf("%d", take(&q.slots));
                  Queue other = q; printf("%d", take(&other.slots)); printf("%d", take(&q.slots));
                  q = make(7); printf("%d", take(&q.slots)); }
                """)
            .toEnd();

    assertThat(run.code.output()).isEqualTo("2117");
    assertThat(run.findings()).isEmpty();
    assertThat(run.warnings()).singleElement().asString().contains("q.slots is a copy");
  }

  @Test
  void aGlobalArrayWithNoSizeHasOneElementUnlessOneFollows() {
    TestProgram run =
        TestProgram.of("int a[], b[]; int b[3]; int main() { a[0] = b[2] = 1; a[1] = 2; }").toEnd();

    assertThat(run.warnings()).anyMatch(text -> text.contains("'a' has no size"));
    assertThat(run.findings()).singleElement().asString().contains("range for a; use 0 to 0");
    assertThat(run.code.globals(1)).extracting(Variable::name).contains("a", "b");
  }

  @Test
  void affinityWarnsWhereItWouldMatter() {
    String source = "int main() { cpu_set_t set = {0}; sched_setaffinity(0, sizeof set, &set); }";

    assertThat(TestProgram.of(source, "cpus=2").toEnd().warnings())
        .singleElement()
        .asString()
        .contains("affinity is ignored");
  }

  @Test
  void whatGccOnlyWarnsOfRuns() {
    TestProgram run =
        TestProgram.of(
                """
                int f(int n) { if (n) return 1; }
                int main() { int unset, a[2], *p = 5; char *s = &unset; long later;
                  return g() + f(0) + later + a[1]; }
                int g(void) { return 4; }
                """)
            .toEnd();

    assertThat(run.code.exitStatus()).isEqualTo(4);
    assertThat(String.join("\n", run.warnings()))
        .contains(
            "p.c:1:33: warning: 'f' can reach its end",
            "expected int * here",
            "expected a string here",
            "'g' is used before it is declared",
            "later is read before",
            "a[1] is read before");
  }

  @Test
  void everyFunctionThatTheHeadersDeclareIsCarriedOut() throws CompileError {
    Pattern prototype =
        Pattern.compile("(?m)^(?!typedef|#|//|struct \\w+ \\{)[^=(\\n]*?(\\w+)\\((.*)\\);$");
    Matcher found = prototype.matcher(Headers.resource("supplied.h"));
    int count = 0;
    while (found.find()) {
      String parameters = found.group(2).replaceAll("\\(.*?\\)|, \\.\\.\\.", "");
      String name = found.group(1);
      if (!name.matches("OS2021.*|cpu_burst|__.*")) {
        String zeros = parameters.equals("void") ? "" : parameters.replaceAll("[^,]+", "0");
        zeros =
            parameters.endsWith("union sigval")
                ? zeros.replaceFirst("0$", "(sigval_t) {0}")
                : zeros;
        TestProgram run =
            new TestProgram(
                    TestProgram.setup(Map.of("p.c", "int main() { " + name + "(" + zeros + "); }")))
                .toEnd();
        assertThat(run.code.isOver()).as(name).isTrue();
        count++;
      }
    }
    assertThat(count).isGreaterThan(250);
  }
}
