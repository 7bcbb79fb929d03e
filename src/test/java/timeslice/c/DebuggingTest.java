package timeslice.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import timeslice.kernel.Request;
import timeslice.kernel.thread.Reach;

/** Breakpoints, and what can be seen of a thread that stands still. */
class DebuggingTest {
  private final Library library =
      Runs.compile(
          """
          int total;
          void add(int n) {
            static int calls; calls++;
            total += n; cpu_burst(1);
          }
          void f(void) {
            int unset;
            char name[8] = "a\\n";
            for (int i = 1; i <= 2; i++) {
              add(i); add(0);
            }
            int late = 1;
            while (1);
          }
          """);
  private final LibraryRun program = library.start(0);
  private final LibraryThread thread = program.thread("f");
  private final FakeKernel kernel = new FakeKernel();

  @Test
  void aNewThreadStandsAtItsFirstStatement() {
    assertThat(thread.line()).isEqualTo(8);
    assertThat(thread.stack()).containsExactly(new StackFrame("f", "t.c", 8, List.of()));
  }

  @Test
  void theStackShowsTheLocalsInScopeInnermostCallFirst() {
    kernel.tick(thread);
    assertThat(thread.stack())
        .containsExactly(
            new StackFrame(
                "add",
                "t.c",
                4,
                List.of(new Variable("n", "int", "1"), new Variable("calls", "int", "1"))),
            new StackFrame(
                "f",
                "t.c",
                10,
                List.of(
                    new Variable("unset", "int", "0"),
                    new Variable("name", "char[8]", "\"a\\n\""),
                    new Variable("i", "int", "1"))));
    assertThat(program.globals(0)).containsExactly(new Variable("total", "int", "1"));
  }

  @Test
  void valuesAreShownByTheirTypeAndLongOnesAreCutShort() {
    String source =
        "bool b = 2; char c = 'x'; size_t u = -1; char *p; const char *s[] = {\"a\", 0};"
            + "int a[1000]; char t[] = \""
            + "x".repeat(100)
            + "\";";
    assertThat(Runs.compile(source).start(0).globals(0))
        .extracting(variable -> variable.type() + " = " + variable.value())
        .containsExactly(
            "bool = true",
            "char = 120 'x'",
            "unsigned long = 18446744073709551615",
            "char * = NULL",
            "const char *[2] = {\"a\", NULL}",
            "int[1000] = {" + "0, ".repeat(16) + "...}",
            "char[101] = \"" + "x".repeat(60) + "\"...");
  }

  @Test
  void aBreakpointMovesToTheNextLineWithAStatement() {
    assertThat(List.of(-1, 1, 4, 7, 11, 14, Integer.MAX_VALUE))
        .map(library::breakableLine)
        .containsExactly(3, 3, 4, 8, 12, 0, 0);
  }

  @Test
  void aThreadPausesBeforeTheStatement() {
    program.setBreakpoints(at -> at.line() == 4);
    assertThat(kernel.tick(thread)).isEqualTo(new Request.Pause());
    assertThat(thread.line()).isEqualTo(4);
    assertThat(program.globals(0).get(0).value()).isEqualTo("0");
    assertThat(thread.resume(kernel)).isEqualTo(new Request.Compute(1));
  }

  @ParameterizedTest
  @CsvSource({"4, 4", "9, 3", "10, 2", "12, 1"})
  void aThreadPausesOnceForEachArrivalAtTheLine(int line, int arrivals) {
    KernelRun run = new KernelRun(library, 0, 0, List.of("f"));
    run.program.setBreakpoints(at -> at.line() == line);
    assertThat(run.to(100).pauses).isEqualTo(arrivals);
  }

  @Test
  void aSteadyLoopIsNotSkippedWhileItHasABreakpoint() {
    KernelRun run = new KernelRun(library, 0, 0, List.of("f")).to(55);
    run.program.setBreakpoints(at -> at.line() == 13);
    assertThat(run.to(75).pauses).isEqualTo(2000);
    run.program.setBreakpoints(at -> false);
    assertThat(run.to(1000).pauses).isEqualTo(2000);
  }

  @Test
  void anEndedThreadHasNoStack() {
    kernel.tick(thread);
    thread.discard();
    assertThat(thread.stack()).isEmpty();
    assertThat(thread.line()).isZero();
    assertThat(thread.reach(0, false)).isEqualTo(new Reach(0, false, true, false));
  }
}
