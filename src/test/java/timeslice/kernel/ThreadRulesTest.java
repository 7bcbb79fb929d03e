package timeslice.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.State;
import timeslice.simulation.Trial;
import timeslice.simulation.report.Report;
import timeslice.simulation.report.ThreadRow;

class ThreadRulesTest {
  private static final String FCFS = "'policy': 'fcfs'";

  @Test
  void tidsGoToTheFileThenTheReclaimerThenCreatedThreads() {
    Trial run =
        Trial.of(
                "",
                "a b=1",
                "void c() {} void a() { printf(\"%d\\n\", create(\"c\", \"c\", \"H\", 0)); }")
            .toEnd();
    assertThat(run.threads())
        .extracting(ThreadRow::name)
        .containsExactly("a", "b", "reclaimer", "c");
    assertThat(run.printed()).containsExactly("0 4");
  }

  @Test
  void aThreadIsNewUntilItArrives() {
    assertThat(Trial.of(FCFS, "a=1@5", "").until(4).thread("a").state()).isEqualTo(State.NEW);
  }

  @Test
  void aSharedNameMeansTheLowestTidThatHasArrivedAndNotEnded() {
    Trial run = Trial.of(FCFS, "x=1@50 x=1 k x=9 x=9", "void k() { cancel(\"x\"); }").toEnd();
    assertThat(run.threads()).extracting(ThreadRow::cpuTime).containsExactly(1L, 1L, 0L, 0L, 9L);
  }

  @Test
  void theReclaimerCanBeNeitherCreatedNorCancelled() {
    Trial run =
        Trial.of(
                "",
                "a",
                "void a() { printf(\"%d\\n"
                    + "\", create(\"reclaimer\", \"a\", \"L\", 1)); printf(\"%d\\n"
                    + "\", cancel(\"reclaimer\")); }")
            .toEnd();
    assertThat(run.printed()).containsExactly("0 -1", "0 -1");
    assertThat(run.warnings()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "int zero = 0; zero = 1 / zero;"})
  void aReclaimerThatReturnsOrFaultsStartsAgainATickLater(String ending) {
    Trial run =
        Trial.of("", "a=1@900", "void ResourceReclaim() { puts(\"r\"); " + ending + " }").until(25);
    assertThat(run.printed()).containsExactly("0 r", "10 r", "20 r");
  }

  @Test
  void aTerminatedThreadStaysInTheReportUntilItIsReleased() {
    Trial run = Trial.of("", "a=5", "").until(14);
    assertThat(Report.of(run.recording().simulation()).text())
        .isEqualTo(
            """
            Report at 14 ms
            TID  Name       State       B_Priority  C_Priority  Q_Time  W_Time
            1    a          TERMINATED  M           M                0       0
            2    reclaimer  READY       L           L               14       0
            """);
    assertThat(Report.of(run.until(15).recording().simulation()).rows())
        .extracting(ThreadRow::name)
        .containsExactly("reclaimer");
    assertThat(Report.of(Trial.jobs(FCFS, "a=5").recording().simulation()).rows()).hasSize(1);
  }

  @Test
  void queueingIsTimeReadyAndWaitingIsTimeWaiting() {
    ThreadRow b = Trial.jobs(FCFS, "a=5 b=1,7,1").thread("b");
    assertThat(List.of(b.queueingTime(), b.waitingTime())).containsExactly(5L, 7L);
  }

  @Test
  void aCreatedThreadJoinsTheBackOfItsQueue() {
    assertThat(
            Trial.of(
                    FCFS,
                    "a b=2",
                    "void c() { cpu(1); } void a() { create(\"c\", \"c\", \"M\", 0); }")
                .toEnd()
                .slices())
        .isEqualTo("a 0-0, b 0-2, c 2-3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"missing\", \"L\", 0", "\"a\", \"X\", 0", "\"a\", \"L\", 2"})
  void createFailsForABadFunctionPriorityOrMode(String rest) {
    assertThat(
            Trial.of(FCFS, "a", "void a() { printf(\"%d\\n\", create(\"c\", " + rest + ")); }")
                .toEnd()
                .printed())
        .containsExactly("0 -1");
  }

  @Test
  void anAsynchronousCancelEndsAThreadWhateverItsState() {
    Trial run =
        Trial.of(
                FCFS,
                "e t k r=9",
                "void e() { await(1); } void t() { nap(1); puts(\"t\"); } void k() { cancel(\"e\");"
                    + " cancel(\"t\"); cancel(\"r\"); set(1); cpu(20); cancel(\"k\"); puts(\"k\");"
                    + " }")
            .toEnd();
    assertThat(run.threads()).extracting(ThreadRow::finish).containsExactly(0L, 0L, 20L, 0L);
    assertThat(run.console())
        .containsExactly("e wants to wait for event 1", "k: No threads are waiting for event 1");
  }

  @Test
  void aDeferredCancelLeavesAWaitingThreadWaiting() {
    Trial run =
        Trial.of(
            FCFS,
            "w/deferred k",
            "void w() { test(); nap(5); puts(\"up\"); test(); puts(\"never\"); } void k() {"
                + " printf(\"%d %d\\n"
                + "\", cancel(\"w\"), cancel(\"nobody\")); }");
    assertThat(run.until(49).thread("w").state()).isEqualTo(State.WAITING);
    assertThat(run.toEnd().printed()).containsExactly("0 0 -1", "50 up");
  }

  @Test
  void anEventIsNotRemembered() {
    assertThat(Trial.of(FCFS, "a", "void a() { set(2); await(2); }").toEnd().thread("a").state())
        .isEqualTo(State.WAITING);
  }

  @Test
  void anEventWakesOneWaiterByPriorityAndThenByWhoWaitedFirst() {
    Trial run =
        Trial.of(
                "'reclaimer': false",
                "low=w/L one=w@20/M two=w@40/H s@99",
                "void w() { await(0); } void s() { set(0); set(0); }")
            .toEnd();
    assertThat(run.console())
        .filteredOn(line -> line.contains("status"))
        .containsExactly(
            "s changes the status of one to READY", "s changes the status of two to READY");
  }

  @Test
  void aWaitOfZeroIsAWaitLikeAnyOther() {
    Trial run = Trial.of("'reclaimer': false", "a", "void a() { nap(0); puts(\"a\"); }").toEnd();
    assertThat(run.printed()).containsExactly("10 a");
    assertThat(run.thread("a").currentPriority()).isEqualTo("H");
  }

  @Test
  void threadsAreReleasedByPriorityAndThenInTheOrderThatTheyEnded() {
    assertThat(Trial.jobs("", "l=1/L m=1@1/M h=1@15/H n=1@2/M").console())
        .containsExactly(
            "The memory space by h has been released.",
            "The memory space by m has been released.",
            "The memory space by n has been released.",
            "The memory space by l has been released.");
  }

  @Test
  void aCallThatCannotBeCarriedOutWarnsOnceForEachPlace() {
    Trial run =
        Trial.of(
                FCFS,
                "a",
                "void a() { for (int i = 0; i < 3; i++) { await(8); set(-1); } nap(-5);"
                    + " puts(\"on\"); }")
            .toEnd();
    assertThat(run.warnings()).hasSize(3).allMatch(warning -> warning.startsWith("t.c:9:"));
    assertThat(run.console()).containsExactly("on");
  }

  @Test
  void theWaitLineComesBeforeItsPriorityLineWhichOnlyFeedbackPrints() {
    assertThat(Trial.of("", "a", "void a() { await(3); }").until(0).console())
        .containsExactly(
            "a wants to wait for event 3", "The priority of thread a is changed from M to H");
    assertThat(Trial.jobs("'policy': 'mlfq'", "a=900").console()).isEmpty();
  }

  @Test
  void endlessCreationMeetsItsLimitAndTheRunGoesOn() {
    Trial run =
        Trial.of(
                FCFS,
                "a",
                "void a() { char n[20]; for (int i = 0; ; i++) { sprintf(n, \"t%d\", i); create(n,"
                    + " \"a\", \"L\", 0); } }")
            .until(1100);
    assertThat(run.threads()).hasSize(Limits.THREADS);
    assertThat(run.warnings()).singleElement().asString().contains("100,000");
  }

  @Test
  void threadsThatWakeEachOtherForEverStillLetTimePass() {
    Trial run =
        Trial.of(
            FCFS,
            "a b",
            "void a() { while (1) { set(1); await(0); } } void b() { while (1) { set(0); await(1);"
                + " } }");
    assertThat(run.until(50).threads().stream().mapToLong(ThreadRow::cpuTime).sum()).isEqualTo(50);
    assertThat(run.warnings())
        .isNotEmpty()
        .allMatch(warning -> warning.contains("no time passing"));
  }

  @Test
  void theSameFaultInManyThreadsLeavesRoomForOtherWarnings() {
    Trial run =
        Trial.of(
                FCFS,
                "a",
                "int zero; void g() { zero /= zero; } void a() { for (int i = 0; i < 500; i++)"
                    + " create(\"g\", \"g\", \"L\", 0); nap(1); set(9); }")
            .toEnd();
    assertThat(run.warnings()).filteredOn(warning -> warning.contains("zero")).hasSize(100);
    assertThat(run.warnings()).last().asString().contains("no event 9");
  }
}
