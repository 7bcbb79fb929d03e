package timeslice.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import timeslice.kernel.Request;
import timeslice.kernel.thread.Limits;

/** When a thread spins, and when it may promise that nothing will change. */
class BusyLoopsTest {
  private static final Request SPIN = new Request.Spin();
  private static final Request FOREVER = new Request.SteadySpin(Limits.NEVER);

  private final FakeKernel kernel = new FakeKernel();

  @Test
  void aThreadSpinsAtTheEndOfIts1000thTurn() {
    assertThat(kernel.tick(Runs.thread("void f() { for (int i = 0; i < 999; i++); }")))
        .isEqualTo(new Request.Exit());
    assertThat(kernel.tick(Runs.thread("void f() { for (int i = 0; i < 1000; i++); }")))
        .isEqualTo(SPIN);
  }

  @Test
  void callsOfTheLibrarysOwnFunctionsCountAsTurns() {
    LibraryRun program =
        Runs.compile("int n; void g() { n += abs(1); } void f() { for (;;) g(); }").start(0);
    kernel.tick(program.thread("f"));
    assertThat(program.globals(0)).containsExactly(new Variable("n", "int", "500"));
  }

  @Test
  void threadsThatWakeEachOtherForeverLetTimePass() {
    Library library =
        Runs.compile(
            "void f() { for (;;) { OS2021_ThreadSetEvent(0); OS2021_ThreadWaitEvent(0); } }");
    assertThat(new KernelRun(library, 0, 0, List.of("f", "f")).to(30).kernel.now())
        .isEqualTo(30_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (1);",
        "while (!g) OS2021_TestCancel();",
        "while (1) OS2021_DeallocateThreadResource();",
        "do g = 0; while (1);",
        "for (int i = 0; ; i = (i + 1) % 7) inner();",
        "while (1) { srand(1); rand(); }"
      })
  void aLoopThatChangesNothingIsSteady(String loop) {
    String top = "int g; void inner() { for (int i = 0; i < 3; i++); }";
    assertThat(kernel.tick(Runs.thread(top + "void f() {" + loop + "}"))).isEqualTo(FOREVER);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "g++;",
        "i++;",
        "a[0]++;",
        "rand();",
        "putchar('.');",
        "OS2021_ThreadSetEvent(1);"
      })
  void aLoopThatChangesSomethingIsNotSteady(String turn) {
    assertThat(kernel.tick(Runs.thread("int g; void f() { int i, a[1]; while (1) " + turn + "}")))
        .isEqualTo(SPIN);
  }

  @Test
  void aLoopThatReadsTheTimeIsSteadyUntilTheNextSecond() {
    kernel.now = 1230;
    LibraryThread search = Library.builtIn().start(2021).thread("Function2");
    assertThat(kernel.tick(search)).isEqualTo(new Request.SteadySpin(2000));
  }

  @Test
  void skippedTicksKeepThePhaseOfTheLoop() {
    LibraryThread thread = Runs.thread("void f() { int i = 0; for (;;) i = (i + 1) % 7; }");
    kernel.tick(thread);
    thread.skipTicks(1_000_000_000L, kernel);
    assertThat(thread.stack().get(0).locals().get(0).value())
        .isEqualTo("" + 1_000_000_001_000L % 7);
  }

  @Test
  void aSteadyLoopNoticesAChangedGlobal() {
    LibraryRun program =
        Runs.compile("int g; void f() { while (!g); } void set() { g = 1; }").start(0);
    LibraryThread poller = program.thread("f");
    assertThat(kernel.tick(poller)).isEqualTo(FOREVER);
    kernel.tick(program.thread("set"));
    assertThat(kernel.tick(poller)).isEqualTo(new Request.Exit());
  }

  @Test
  void aSteadyLoopNoticesAThreadToReleaseAndAPendingCancel() {
    LibraryThread thread =
        Runs.thread(
            "void f() { for (;;) { OS2021_DeallocateThreadResource(); OS2021_TestCancel(); } }");
    kernel.tick(thread);
    kernel.releasable = 1;
    assertThat(kernel.tick(thread)).isEqualTo(FOREVER);
    assertThat(kernel.releasable).isZero();
    kernel.marked = true;
    assertThat(kernel.tick(thread)).isEqualTo(new Request.Exit());
  }

  @Test
  void skippingCanBeTurnedOff() {
    LibraryRun program = Runs.compile("void f() { while (1); }").start(0);
    program.setSkipSteadyLoops(false);
    assertThat(kernel.tick(program.thread("f"))).isEqualTo(SPIN);
  }
}
