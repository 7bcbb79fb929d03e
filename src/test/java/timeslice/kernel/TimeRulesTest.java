package timeslice.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import timeslice.kernel.event.Event;
import timeslice.simulation.Simulation;
import timeslice.simulation.Trial;
import timeslice.simulation.diagnose.Diagnoser;
import timeslice.simulation.report.ThreadRow;
import timeslice.text.Time;

class TimeRulesTest {
  private static final String ALONE = "'reclaimer': false";

  @Test
  void statementsTakeNoTimeAndBurstsDo() {
    Trial run =
        Trial.of(
            ALONE,
            "a",
            "void a() { puts(\"x\"); for (int i = 0; i < 99; i++); puts(\"y\"); cpu(7);"
                + " puts(\"z\"); }");
    assertThat(run.toEnd().printed()).containsExactly("0 x", "0 y", "7 z");
  }

  @Test
  void aBusyLoopHoldsTheCpuUntilTheNextMultipleOfTen() {
    Trial run =
        Trial.of(
            ALONE, "a", "void a() { cpu(3); for (int i = 0; i < 2500; i++); puts(\"done\"); }");
    assertThat(run.toEnd().printed()).containsExactly("20 done");
  }

  @Test
  void aBusyLoopIsStoppedByItsQuantum() {
    assertThat(Trial.of("", "a/H", "void a() { while (1); }").until(700).slices())
        .isEqualTo("a 0-100, a 100-300, reclaimer 300-600, a 600-700");
  }

  @Test
  void aThreadThatLosesTheCpuInABusyLoopOwesNoTime() {
    Trial run =
        Trial.of(
            "'policy': 'rr', 'quantum': 4",
            "a b=3",
            "void a() { for (int i = 0; i < 1500; i++); puts(\"done\"); }");
    assertThat(run.toEnd().printed()).containsExactly("7 done");
  }

  @Test
  void nothingInterruptsTheStepsOfOneInstant() {
    Trial run =
        Trial.of(
            "'policy': 'priority', 'preemptive': true",
            "h/H l/L",
            "void h() { await(1); puts(\"h\"); } void l() { set(1); puts(\"l\"); cpu(5); }");
    assertThat(run.toEnd().printed()).containsExactly("0 l", "0 h");
  }

  @Test
  void theCpuStaysEmptyForTheHandoverAfterAWaitOrAnEnd() {
    assertThat(Trial.jobs(ALONE, "a=5,50,5 b=5 c=5").slices())
        .isEqualTo("a 0-5, b 15-20, c 30-35, a 55-60");
  }

  @Test
  void thereIsNoHandoverAfterAQuantumOrAPreemption() {
    assertThat(Trial.jobs("'policy': 'rr', 'quantum': 4, 'handover': 3", "a=6 b=2").slices())
        .isEqualTo("a 0-4, b 4-6, a 9-11");
    assertThat(Trial.jobs("'policy': 'srtf', 'handover': 3", "a=9 b=2@1").slices())
        .isEqualTo("a 0-1, b 1-3, a 6-14");
  }

  @Test
  void aWaitAtTheVeryEndOfAQuantumStillHasItsHandover() {
    assertThat(Trial.jobs(ALONE, "a=200,50,1 b=5").slices()).startsWith("a 0-200, b 210-215");
  }

  @Test
  void aBurstThatEndsWithItsQuantumTakesItsStepsFirst() {
    assertThat(Trial.jobs("'policy': 'rr', 'quantum': 4", "a=4 b=4").thread("a").finish())
        .isEqualTo(4);
  }

  @Test
  void theTieRuleOrdersAnArrivalAndAnExpiredQuantum() {
    String rr = "'policy': 'rr', 'quantum': 4, 'tie': ";
    assertThat(Trial.jobs(rr + "'arrival first'", "a=6 b=1@4").slices())
        .isEqualTo("a 0-4, b 4-5, a 5-7");
    assertThat(Trial.jobs(rr + "'expired first'", "a=6 b=1@4").slices())
        .isEqualTo("a 0-4, a 4-6, b 6-7");
  }

  @Test
  void timersRingInTheOrderThatTheyWereSetAndArrivalsWereSetFirst() {
    assertThat(Trial.jobs("'policy': 'fcfs'", "b=1,9,1@0 a=1,8,1 late=1@10").slices())
        .endsWith("late 10-11, b 11-12, a 12-13");
  }

  @Test
  void theReclaimerStandsBehindTheThreadsOfTheFile() {
    assertThat(Trial.jobs("", "a=5/L").slices()).isEqualTo("a 0-5, reclaimer 15-15");
  }

  @Test
  void aBusyLoopGoesOnOnlyAfterThatInstantsPreemption() {
    Trial run =
        Trial.of(
            "'policy': 'priority', 'preemptive': true",
            "l/L h@10/H",
            "void l() { for (int i = 0; i < 1500; i++); puts(\"l\"); } void h() { puts(\"h\"); }");
    assertThat(run.toEnd().printed()).containsExactly("10 h", "10 l");
  }

  @Test
  void tenDaysPassAndEveryTotalAddsUp() {
    Trial run =
        Trial.of(
            Trial.draft(
                "[{\"name\": \"f4\", \"entry function\": \"Function4\"}, {\"name\": \"f5\", \"entry"
                    + " function\": \"Function5\"}]"),
            null);
    Simulation tenDays = new Simulation(run.recording().simulation().setup());
    List<Long> waits = new ArrayList<>();
    tenDays.listen(
        event -> {
          if (event instanceof Event.TimerRang ring && ring.thread().name().equals("f5")) {
            waits.add(ring.time());
          }
        });
    tenDays.runUntil(864_020_000 * Time.MS);

    assertThat(waits).containsExactly(864_012_720 * Time.MS);
    assertThat(ThreadRow.all(tenDays))
        .hasSize(3)
        .allSatisfy(
            row ->
                assertThat(row.cpuTime() + row.queueingTime() + row.waitingTime())
                    .isEqualTo(864_020_000 * Time.MS));
    assertThat(new Diagnoser(tenDays).stuck()).extracting(Tcb::name).containsExactly("f5");
  }
}
