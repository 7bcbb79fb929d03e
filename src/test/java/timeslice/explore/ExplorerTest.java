package timeslice.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import timeslice.c.posix.Finding;
import timeslice.simulation.Progress;
import timeslice.simulation.Setup;
import timeslice.simulation.Simulation;

class ExplorerTest {
  private static final int ENOUGH = 20_000;
  private static final String LOCKS =
      "pthread_mutex_t m; pthread_cond_t c; int n, flag; _Atomic int a, b;";
  private static final String PRINT = "printf(\"%d\", n);";
  private static final String LOCK = " pthread_mutex_lock(&m); ";
  private static final String UNLOCK = " pthread_mutex_unlock(&m); ";

  private static Exploration explore(String last, String... bodies) {
    return Programs.explore(Programs.threads(LOCKS, last, bodies), ENOUGH);
  }

  private static String lesson(String name) throws IOException {
    return Files.readString(Path.of("assets/examples", name + ".c"));
  }

  private static Exploration mistake(String name) throws IOException {
    return Programs.explore(
        Files.readString(Path.of("src/test/resources/mistakes", name + ".c")), ENOUGH);
  }

  private static void assertProved(Exploration result, String... outputs) {
    assertThat(result.findings()).isEmpty();
    assertThat(result.complete()).as(result.summary()).isTrue();
    assertThat(Programs.outputs(result)).containsExactly(outputs);
  }

  @ParameterizedTest
  @CsvSource({
    "cancel-at-printf, DEADLOCK, as it was cancelled at p.c:8",
    "join-before-post, DEADLOCK, for the semaphore go",
    "join-detached, FAULT, which is detached",
    "loop-address, RACE, A race on seat",
    "lost-signal, DEADLOCK RACE, that signal found no waiter",
    "post-before-init, DEADLOCK FAULT, before its sem_init"
  })
  void aCommonMistakeIsFoundAndNamed(String name, String kinds, String words) throws IOException {
    Exploration result = mistake(name);
    assertThat(Programs.kinds(result)).containsExactlyInAnyOrder(kinds.split(" "));
    assertThat(result.findings()).anyMatch(bug -> bug.text().contains(words));
  }

  @Test
  void aCancellationIsToldWhereItLands() throws IOException {
    assertThat(mistake("cancel-at-printf").findings().get(0).witness().story())
        .anyMatch(line -> line.startsWith("main creates talker, cancels talker,"))
        .contains("talker locks screen, is cancelled at p.c:8, and ends.");
  }

  @Test
  void aStoryEndsWithTheDeedThatShowsTheBug() throws IOException {
    assertThat(mistake("loop-address").findings().get(0).witness().story())
        .endsWith("show reads seat = 2 at p.c:6.");
  }

  @Test
  void aDetachedThreadMayOrMayNotRun() throws IOException {
    Exploration result = mistake("detach-and-return");
    assertProved(result, "", "helper ran\n");
    assertThat(result.summary()).contains("can end before greet has finished");
    assertThat(explore("", "exit(1);").summary()).doesNotContain("can end before");
  }

  @Test
  void twoThreadsThatAddThreeTimesCanPrintTwo() {
    Exploration result = explore(PRINT, "n++; n++; n++;", "n++; n++; n++;");
    assertThat(Programs.outputs(result)).containsExactly("2", "3", "4", "5", "6");
    assertThat(result.complete()).isTrue();
    assertThat(result.outcomes().get(4).witness().preemptions()).isZero();
    assertThat(result.outcomes().stream().mapToLong(Outcome::schedules).sum())
        .isEqualTo(result.schedules());
  }

  @Test
  void aLostUpdateIsToldWithOnePreemption() {
    Bug bug = explore("assert(n == 2);", "n++;", "n++;").findings().get(0);
    assertThat(bug.kind()).isEqualTo(Finding.Kind.ASSERTION);
    assertThat(bug.witness().preemptions()).isEqualTo(1);
    assertThat(bug.witness().story())
        .anyMatch(line -> line.matches("t. reads n = 0 and is preempted at p.c:.\\."));
  }

  @Test
  void aLostUpdateInALongLoopIsShrunkToOnePreemption() {
    String loop = "for (int i = 0; i < 10000; i++) n++;";
    Exploration result =
        Programs.explore(Programs.threads(LOCKS, "assert(n == 20000);", loop, loop), 220);
    assertThat(result.findings().get(0).kind()).isEqualTo(Finding.Kind.ASSERTION);
    assertThat(result.findings().get(0).witness().preemptions()).isEqualTo(1);
  }

  @Test
  void anOutcomeBehindALongDelayLoopIsNotRunAgainToBeTold() {
    Exploration result = explore("", "for (int i = 0; i < 1000000; i++);");
    assertThat(result.outcomes().get(0).witness().story())
        .singleElement()
        .asString()
        .startsWith("The threads take");
  }

  @Test
  void aStoryShowsValuesByTheirTypes() {
    String body = "if (!s[1].next) s[1].sum += 0.1f;";
    String globals = "struct { int *next; float sum; } s[2];";
    Bug bug = Programs.explore(Programs.threads(globals, "", body, body), ENOUGH).findings().get(0);
    assertThat(String.join(" ", bug.witness().story()))
        .contains("reads s[1].next = NULL", "writes s[1].sum = 0.1");
  }

  @Test
  void aRaceThatChangesNothingIsSaidToBeSo() {
    assertThat(explore(PRINT, "n = 1;", "n = 1;").summary())
        .contains("No schedule changed the result");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (atomic_exchange(&a, 1)); n++; a = 0;",
        "int e; do e = 0; while (!atomic_compare_exchange_strong(&a, &e, 1)); n++; a = 0;",
        "while (__sync_val_compare_and_swap(&flag, 0, 1)) sched_yield(); n++;"
            + " __sync_lock_release(&flag);",
        "int mine = a++; while (b != mine) usleep(1); n++; b++;",
        "while (pthread_mutex_trylock(&m)); n++;" + UNLOCK
      })
  void aSpinLockIsSearchedToTheEnd(String body) {
    assertProved(explore(PRINT, body, body), "2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (;;) {" + LOCK + "int seen = flag;" + UNLOCK + "if (seen) break; }",
        LOCK + "while (!flag) {" + UNLOCK + "sleep(1);" + LOCK + "}" + UNLOCK,
        "struct timespec t = {0, 0};"
            + LOCK
            + "while (!flag) pthread_cond_timedwait(&c, &m, &t);"
            + UNLOCK
      })
  void aLoopThatLocksTestsAndUnlocksWaitsForAChange(String poller) {
    assertProved(
        explore("", poller, poller.contains("timed") ? "" : poller, LOCK + "flag = 1;" + UNLOCK),
        "");
    assertThat(explore("", poller, LOCK + "n = 1;" + UNLOCK).findings())
        .singleElement()
        .matches(bug -> bug.text().contains("change of flag"));
  }

  @Test
  void aSignalMayWakeAnyWaiter() {
    String waiter = LOCK + "a++; pthread_cond_wait(&c, &m); printf(\"%d\", NUMBER); exit(0);";
    String ordered = "while (a < 1);" + waiter.replace("NUMBER", "2");
    assertProved(
        explore(
            "",
            waiter.replace("NUMBER", "1"),
            ordered,
            "while (a < 2);" + LOCK + "pthread_cond_signal(&c);" + UNLOCK),
        "1",
        "2");
  }

  @Test
  void aTimedWaitMayExpireAndASleepOrdersNothing() {
    String waiter =
        "struct timespec t = {2000000000, 0};"
            + LOCK
            + "if (!flag) n = pthread_cond_timedwait(&c, &m, &t);"
            + UNLOCK;
    assertProved(
        explore(PRINT, waiter, LOCK + "flag = 1; pthread_cond_signal(&c);" + UNLOCK), "0", "110");
    assertProved(explore("", "sleep(9); putchar('a');", "putchar('b');"), "ab", "ba");
  }

  @Test
  void pollingTheClockIsASleepAndNoProof() {
    Exploration result =
        explore("", "time_t t = time(0); while (time(0) < t + 3); putchar('a');", "putchar('b');");
    assertThat(Programs.outputs(result)).containsExactly("ab", "ba");
    assertThat(result.complete()).isFalse();
    assertThat(result.summary()).contains("none found in");
  }

  @Test
  void aLoopWhoseFlipsAnotherThreadCountsIsNoProof() {
    assertThat(
            explore(PRINT, "while (!b) { a = 1; a = 0; }", "n = a + a + a + a; b = 1;").complete())
        .isFalse();
  }

  @Test
  void anEndlessProgramIsCutAndNeverComplete() {
    Exploration result = Programs.explore(Programs.threads(LOCKS, "", "for (;;) a++;"), 1);
    assertThat(result.complete()).isFalse();
    assertThat(result.outcomes()).isEmpty();
    assertThat(result.summary()).contains("100,000 moves");
  }

  @Test
  void aLoopThatPollsNothingIsEndlessAndNoDeadlock() {
    Exploration result =
        Programs.explore(Programs.threads(LOCKS, "", "for (;;) {" + LOCK + UNLOCK + "}"), 5);
    assertThat(result.findings()).isEmpty();
    assertThat(result.complete()).isFalse();
  }

  @Test
  void moreOutcomesThanAreListedAreNoProof() {
    Exploration result = explore("", "putchar('a');".repeat(5), "putchar('b');".repeat(4));
    assertThat(result.outcomes()).hasSize(100);
    assertThat(result.complete()).isFalse();
  }

  @Test
  void aStoppedSearchGivesWhatItHasFound() {
    Setup setup =
        Programs.setup(Programs.threads(LOCKS, PRINT, "n++; n++; n++;", "n++; n++; n++;"), "");
    Exploration result =
        Explorer.explore(
            setup, Budget.schedules(1000), status -> ((SearchStatus) status).schedules() < 3);
    assertThat(result.schedules()).isEqualTo(3);
    assertThat(result.complete()).isFalse();
    assertThat(Programs.kinds(result)).containsExactly("RACE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpus=4", "policy=mlfq", "policy=cfs", "switch=2"})
  void aScheduleReplaysUnderAnyRulesAndStepByStep(String setting) throws IOException {
    Bug bug = Programs.explore(lesson("lock-order"), ENOUGH).findings().get(0);
    Simulation run =
        new Simulation(Programs.setup(lesson("lock-order"), bug.witness().schedule(), setting));
    while (!run.over()) {
      run.runUntil(run.now() + 1);
    }
    assertThat(run.code().findings()).extracting(Finding::text).containsExactly(bug.text());
    assertThat(run.preemptions()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"priority", "feedback", "mlfq", "cfs", "lottery", "stride", "rr"})
  void aScheduleThatNoLongerFitsSaysSoAndThePolicyTakesOver(String policy) throws IOException {
    String schedule =
        Programs.explore(lesson("lock-order"), ENOUGH).findings().get(0).witness().schedule();
    String mended =
        lesson("lock-order")
            .replace("_lock(&from->", "_lock(&savings.")
            .replace("_lock(&to->", "_lock(&current.");
    Simulation run = new Simulation(Programs.setup(mended, schedule, "policy=" + policy));
    List<String> warnings = new ArrayList<>();
    run.onWarning(warning -> warnings.add(warning.text()));
    run.runToEnd(Progress.NONE);
    assertThat(warnings).singleElement().asString().contains("no longer fits");
    assertThat(run.code().exitStatus()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"if-or-while, ASSERTION", "lock-order, DEADLOCK", "peterson,"})
  void aLessonsPlainRunHidesItsBug(String name, String kind) throws IOException {
    Simulation run = new Simulation(Programs.setup(lesson(name), ""));
    run.runToEnd(Progress.NONE);
    assertThat(run.code().findings()).isEmpty();
    Exploration result = Programs.explore(lesson(name), ENOUGH);
    assertThat(result.complete()).isTrue();
    assertThat(Programs.kinds(result)).isEqualTo(kind == null ? List.of() : List.of(kind));
  }

  @Test
  void whatTheLessonsSayToTryIsTrue() throws IOException {
    assertProved(
        Programs.explore(lesson("if-or-while").replace("if (", "while ("), ENOUGH),
        "Both guests have eaten.\n");
    String swapped =
        lesson("peterson")
            .replace("wants[me] = 1;", "")
            .replace("turn = other;", "turn = other; wants[me] = 1;");
    assertThat(Programs.kinds(Programs.explore(swapped, ENOUGH))).containsExactly("ASSERTION");
  }
}
