package timeslice.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import timeslice.c.Launch;
import timeslice.explore.Budget;
import timeslice.explore.Exploration;
import timeslice.explore.Explorer;
import timeslice.kernel.event.Event;
import timeslice.simulation.load.Lesson;
import timeslice.simulation.load.ProgramFiles;

/** Each lesson with a program does what its notes say to watch, and what they say to try. */
class ProgramLessonsTest {
  private static Trial run(String id, String old, String changed) throws Exception {
    Lesson lesson = new Lesson(id, "");
    String source = lesson.files().get(id + ".c");
    assertThat(source).contains(old);
    Launch launch =
        new ProgramFiles(
                lesson.draft().program(),
                null,
                Map.of(Path.of(id + ".c"), source.replace(old, changed)))
            .compile();
    Trial run = new Trial(new Setup(lesson.draft().check(null).scenario(), null, launch)).toEnd();
    assertThat(launch.executable().warnings()).isEmpty();
    return run;
  }

  private static Trial run(String id) throws Exception {
    return run(id, "", "");
  }

  @Test
  void lostUpdate() throws Exception {
    Trial careless = run("lost-update");
    assertThat(careless.console())
        .singleElement()
        .asString()
        .matches("counter is [23]\\d{4}, of 40000");
    assertThat(careless.recording().alerts()).anyMatch(Event.UpdateLost.class::isInstance);
    Trial careful = run("lost-update", "careful = 0", "careful = 1");
    assertThat(careful.console()).containsExactly("counter is 40000, of 40000");
    assertThat(careful.diagnoses()).isEmpty();
  }

  @Test
  void producerAndConsumer() throws Exception {
    String waits = "producer.* waits? .*empty.*";
    assertThat(run("producer-consumer").explanations())
        .anyMatch(sentence -> sentence.matches(waits));
    assertThat(run("producer-consumer", "SLOTS 2", "SLOTS 6").explanations())
        .noneMatch(sentence -> sentence.matches(waits));
    assertThat(run("producer-consumer").diagnoses()).isEmpty();
  }

  @Test
  void philosophers() throws Exception {
    assertThat(run("philosophers").simulation.code().findings().get(0).cycle()).hasSize(3);
    assertThat(run("philosophers", "left_handed = -1", "left_handed = 2").console()).hasSize(3);
  }

  @Test
  void readersAndWriters() throws Exception {
    assertThat(run("readers-writers").console()).hasSize(6).containsOnly("read edition 1");
    assertThat(run("readers-writers", "REST 100000", "REST 300000").console())
        .contains("read edition 2");
  }

  @Test
  void inversion() throws Exception {
    assertThat(run("inversion").console()).containsExactly("middle is done", "high is done");
    assertThat(run("inversion", "PRIO_NONE", "PRIO_INHERIT").console())
        .containsExactly("high is done", "middle is done");
  }

  @Test
  void cleanup() throws Exception {
    assertThat(run("cleanup").console())
        .containsExactly("the handler unlocks", "main has the lock");
    assertThat(run("cleanup", "pthread_mutex_unlock(mutex);", "").diagnoses())
        .singleElement()
        .asString()
        .contains("has ended");
  }

  @Test
  void context() throws Exception {
    assertThat(run("context").console()).contains("count has n = 3");
    assertThat(run("context", "swapcontext(&counter, &home)", "setcontext(&home)").console())
        .containsOnly("main switches", "count has n = 1")
        .hasSize(6);
  }

  @Test
  void handler() throws Exception {
    assertThat(run("handler").console()).containsExactly("6 ticks in 95 ms");
    assertThat(run("handler", "SIG_BLOCK", "SIG_UNBLOCK").console())
        .containsExactly("9 ticks in 95 ms");
  }

  @Test
  void preemption() throws Exception {
    assertThat(run("preemption").console()).containsExactly("right has run too");
    assertThat(run("preemption", "running = 1 - running", "running = last").console())
        .containsExactly("right has never run");
  }

  @Test
  void tickInQueue() throws Exception {
    Trial careless = run("tick-in-queue");
    assertThat(careless.diagnoses()).isEmpty();
    Exploration search =
        Explorer.explore(careless.simulation.setup(), Budget.schedules(1000), Progress.NONE);
    assertThat(search.findings())
        .singleElement()
        .satisfies(
            bug ->
                assertThat(bug.witness().story())
                    .anyMatch(
                        line ->
                            line.matches(
                                "SIGALRM comes early, and interrupts main at"
                                    + " tick-in-queue.c:12.")));
    Exploration careful =
        Explorer.explore(
            run("tick-in-queue", "careful = 0", "careful = 1").simulation.setup(),
            Budget.schedules(1000),
            Progress.NONE);
    assertThat(careful.findings()).isEmpty();
    assertThat(careful.complete()).isTrue();
  }

  @Test
  void ownStack() throws Exception {
    assertThat(run("own-stack").diagnoses()).singleElement().asString().contains("frees the stack");
    assertThat(run("own-stack", "reclaims = 0", "reclaims = 1").diagnoses()).isEmpty();
  }
}
