package timeslice.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import timeslice.kernel.Kernel;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.State;
import timeslice.kernel.thread.ThreadId;
import timeslice.policy.PolicyKind;
import timeslice.simulation.diagnose.Diagnoser;
import timeslice.simulation.diagnose.Diagnosis;
import timeslice.simulation.record.Recording;
import timeslice.simulation.record.Track;
import timeslice.simulation.report.Measure;
import timeslice.simulation.report.ThreadRow;
import timeslice.text.Time;

class PropertiesTest {
  private static final long END = 400;

  @Test
  void atMostOneThreadRunsAndEachThreadsTimesAddUpToItsLifetime() {
    Workloads.forSeeds(
        100,
        random -> {
          Trial run = new Trial(Workloads.programs(random));
          for (long time = 0; time < END; time += 1 + random.nextInt(40)) {
            List<ThreadRow> rows = run.until(time).threads();
            assertThat(rows).filteredOn(row -> row.state() == State.RUNNING).hasSizeLessThan(2);
            for (ThreadRow row : rows) {
              assertThat(row.cpuTime() + row.queueingTime() + row.waitingTime())
                  .isEqualTo(Math.max(0, Math.min(time, row.finish()) - row.arrival()));
            }
          }
        });
  }

  @Test
  void aRunIsTheSameInOneStepAsInStepsOfAnySizeHoweverOftenItIsStopped() {
    Workloads.forSeeds(
        150,
        random -> {
          Setup setup = Workloads.programs(random);
          Trial stepped = new Trial(setup);
          while (stepped.simulation.now() < END * Time.MS) {
            stepped.simulation.runUntil(
                Math.min(END * Time.MS, stepped.simulation.now() + random.nextInt(25_000)),
                now -> random.nextBoolean());
          }
          assertThat(stepped.until(END).everything())
              .isEqualTo(new Trial(setup).until(END).everything());
        });
  }

  @Test
  void aThreadCalledStuckIsNeverWokenAndACancelCalledHopelessNeverLands() {
    AtomicInteger verdicts = new AtomicInteger();
    Workloads.forSeeds(
        300,
        random -> {
          Simulation run = new Simulation(Workloads.programs(random));
          Set<ThreadId> stuck = new HashSet<>();
          Set<ThreadId> immortal = new HashSet<>();
          run.listen(
              event -> {
                assertThat(event instanceof Event.Woken wake && stuck.contains(wake.thread()))
                    .isFalse();
                assertThat(
                        event instanceof Event.Terminated end
                            && end.ending() == Event.Ending.CANCELLATION_POINT
                            && immortal.contains(end.thread()))
                    .isFalse();
              });
          for (long time = 0; time < 2 * END; time += 1 + random.nextInt(30)) {
            run.runUntil(time * Time.MS);
            Diagnoser doctor = new Diagnoser(run);
            doctor.stuck().forEach(thread -> stuck.add(thread.id()));
            doctor.diagnoses().stream()
                .filter(found -> found.kind() == Diagnosis.Kind.CANCEL_NEVER_LANDS)
                .forEach(found -> immortal.add(found.thread().id()));
          }
          verdicts.addAndGet(stuck.size() + immortal.size());
        });
    assertThat(verdicts).hasValueGreaterThan(100);
  }

  @ParameterizedTest
  @EnumSource(PolicyKind.class)
  void eachJobGetsExactlyItsBurstsAndTheCpuNeverIdlesWhileOneIsReady(PolicyKind policy) {
    Workloads.forSeeds(
        30,
        random -> {
          Trial run =
              Trial.of(
                  Workloads.scheduler(random, policy)
                      + ", 'reclaimer': false, 'handover': "
                      + random.nextInt(3),
                  Workloads.jobs(random, 2),
                  "");
          Kernel kernel = run.simulation.kernel();
          for (long time = 0; !run.until(time).simulation.finished(); time++) {
            boolean idle =
                kernel.running() == null && kernel.cpus().get(0).handoverLeft(kernel.now()) == 0;
            assertThat(idle && run.threads().stream().anyMatch(row -> row.state() == State.READY))
                .isFalse();
          }
          for (ThreadRow row : run.threads()) {
            List<Long> bursts =
                run.simulation.setup().scenario().threads().get(row.tid() - 1).bursts().stream()
                    .map(Trial::ms)
                    .toList();
            long cpu =
                IntStream.range(0, bursts.size())
                    .filter(i -> i % 2 == 0)
                    .mapToLong(bursts::get)
                    .sum();
            assertThat(row.cpuTime()).isEqualTo(cpu);
            assertThat(row.waitingTime())
                .isEqualTo(bursts.stream().mapToLong(burst -> burst).sum() - cpu);
          }
        });
  }

  @ParameterizedTest
  @EnumSource(value = PolicyKind.class, names = "SRTF", mode = EnumSource.Mode.EXCLUDE)
  void withSingleBurstsNoPolicyBeatsSrtfOnMeanTurnaround(PolicyKind policy) {
    Workloads.forSeeds(
        40,
        random -> {
          String jobs = Workloads.jobs(random, 0);
          assertThat(
                  Trial.jobs(
                          Workloads.scheduler(random, policy)
                              + ", 'reclaimer': false, 'handover': 0",
                          jobs)
                      .measure(Measure.TURNAROUND))
              .isGreaterThanOrEqualTo(
                  Trial.jobs("'policy': 'srtf'", jobs).measure(Measure.TURNAROUND));
        });
  }

  @ParameterizedTest
  @CsvSource({"stride, 2", "lottery, 250"})
  void strideAndLotteryShareByWeight(String policy, double tolerance) {
    Workloads.forSeeds(
        10,
        random -> {
          int[] weights = random.ints(3, 1, 200).toArray();
          String threads =
              "a=99999/weight=%d b=99999/weight=%d c=99999/weight=%d"
                  .formatted(weights[0], weights[1], weights[2]);
          Trial run =
              Trial.of(
                      "'quantum': 1, 'policy': '" + policy + "', 'seed': " + random.nextInt(9999),
                      threads,
                      "")
                  .until(10_000);
          for (ThreadRow row : run.threads()) {
            assertThat((double) row.cpuTime())
                .isCloseTo(
                    10_000.0 * weights[row.tid() - 1] / Arrays.stream(weights).sum(),
                    within(tolerance));
          }
        });
  }

  @Test
  void aRecordingThatDropsItsPastKeepsTheRestExactly() {
    AtomicInteger dropped = new AtomicInteger();
    Workloads.forSeeds(
        60,
        random -> {
          Setup setup = Workloads.programs(random);
          Trial whole = new Trial(setup);
          Recording part = new Recording(whole.simulation, 80);
          whole.until(5 * END);
          Track<Event> all = whole.recording.decisions();
          assertThat(
                  part.decisions()
                      .subList(
                          part.decisions().countUpTo(part.start() - 1), part.decisions().size()))
              .isEqualTo(all.subList(all.countUpTo(part.start() - 1), all.size()));
          assertThat(part.decisions()).hasSizeLessThanOrEqualTo(80);
          assertThat(part.lines().size() + part.droppedLines())
              .isEqualTo(whole.recording.lines().size());
          dropped.addAndGet(part.start() > 0 ? 1 : 0);
        });
    assertThat(dropped).hasValueGreaterThan(10);
  }
}
