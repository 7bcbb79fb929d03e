package timeslice.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import timeslice.c.Variable;
import timeslice.c.lex.CompileError;
import timeslice.kernel.event.SourceLine;
import timeslice.simulation.record.Recording;
import timeslice.simulation.record.Trace;

/** Who runs and who is woken in a program, and what can be seen of it on the way. */
class ProgramSchedulingTest {
  private static final String SPAWN =
      """
      pthread_mutex_t m;
      void work(int turns) { while (turns--); }
      void spawn(void *(*f)(void *), int priority, char *name) {
        pthread_t t; pthread_attr_t a; struct sched_param p = {priority};
        pthread_attr_init(&a); pthread_attr_setinheritsched(&a, PTHREAD_EXPLICIT_SCHED);
        pthread_attr_setschedpolicy(&a, priority ? SCHED_FIFO : SCHED_OTHER); pthread_attr_setschedparam(&a, &p);
        pthread_create(&t, &a, f, name); }
      """;

  @Test
  void aMutexWakesItsBestWaiterAndOfEqualsTheFirst() {
    String source =
        SPAWN
            + """
            void *f(void *name) { pthread_mutex_lock(&m); printf(name); pthread_mutex_unlock(&m); return 0; }
            int main() { pthread_mutex_lock(&m); spawn(f, 0, "a"); spawn(f, 0, "b"); sleep(1); spawn(f, 5, "c");
              pthread_mutex_unlock(&m); pthread_exit(0); }
            """;

    assertThat(TestProgram.of(source).toEnd().code.output()).isEqualTo("cab");
  }

  @Test
  void aWaiterIsOvertakenOnlyOnce() {
    String source =
        SPAWN
            + """
            void *f(void *name) { for (int i = 0; i < 4; i++) { pthread_mutex_lock(&m); printf(name); sleep(1); pthread_mutex_unlock(&m); } return 0; }
            int main() { spawn(f, 0, "a"); spawn(f, 0, "b"); pthread_exit(0); }
            """;

    assertThat(TestProgram.of(source).toEnd().code.output()).isEqualTo("aabbaabb");
  }

  @ParameterizedTest
  @CsvSource({"0, ba", "3, ab"})
  void onlyFirstInFirstOutThreadsHaveNoQuantum(int priority, String order) {
    String source =
        SPAWN
            + "void *f(void *name) { usleep(1000); work(*(char *) name == 'a' ? 50000 : 1);"
            + " printf(name); return 0; }int main() { spawn(f, "
            + priority
            + ", \"a\"); spawn(f, "
            + priority
            + ", \"b\"); pthread_exit(0); }";

    assertThat(TestProgram.of(source).toEnd().code.output()).isEqualTo(order);
  }

  @ParameterizedTest
  @CsvSource({"PTHREAD_PRIO_NONE, MHL", "PTHREAD_PRIO_INHERIT, HML"})
  void inheritanceCuresAPriorityInversion(String protocol, String order) {
    String source =
        SPAWN
            + """
            void *low(void *name) { pthread_mutex_lock(&m); work(9000); pthread_mutex_unlock(&m); printf(name); return 0; }
            void *middle(void *name) { usleep(2000); work(50000); printf(name); return 0; }
            void *high(void *name) { usleep(1000); pthread_mutex_lock(&m); printf(name); pthread_mutex_unlock(&m); return 0; }
            int main() { pthread_mutexattr_t a; pthread_mutexattr_init(&a); pthread_mutexattr_setprotocol(&a, PROTOCOL); pthread_mutex_init(&m, &a);
              spawn(high, 3, "H"); spawn(middle, 2, "M"); spawn(low, 1, "L"); pthread_exit(0); }
            """
                .replace("PROTOCOL", protocol);

    assertThat(TestProgram.of(source).toEnd().code.output()).isEqualTo(order);
  }

  @Test
  void atABreakpointTheLocksAndTheVariablesCanBeSeen() {
    TestProgram run =
        TestProgram.of(
            """
            struct node { int value; struct node *next; } last = {2}; pthread_mutex_t m;
            void *f(void *p) { pthread_mutex_lock(&m); return 0; }
            int main() { pthread_t t; struct node *list = malloc(sizeof *list); *list = (struct node){1, &last};
              pthread_mutex_lock(&m); pthread_create(&t, 0, f, 0); sleep(1);
              pthread_mutex_unlock(&m); }
            """);
    run.code.setBreakpoints(Set.of(new SourceLine("p.c", 5))::contains);

    assertThat(run.simulation.runToEnd(Progress.NONE)).isFalse();
    assertThat(run.code.line(run.simulation.thread(1))).hasToString("p.c:5");
    assertThat(run.code.line(run.simulation.thread(2))).hasToString("p.c:2");
    assertThat(run.code.syncs())
        .extracting(sync -> sync.id() + " " + sync.holders() + sync.waiters())
        .containsExactly("the mutex m [main][f]");
    Variable next = run.code.stack(run.simulation.thread(1)).get(0).locals().get(1).parts().get(1);
    assertThat(next).hasToString("struct node *next = &last");
    assertThat(next.parts())
        .containsExactly(
            new Variable("value", "int", "2"), new Variable("next", "struct node *", "NULL"));
    assertThat(run.code.globals(0).get(0).value()).isEqualTo("{value = 2, next = NULL}");
  }

  @Test
  void everyEventHasASentenceAndFitsATrace() throws IOException, CompileError {
    TestProgram run =
        new TestProgram(
            TestProgram.setup(TestProgram.files(TestProgram.resource("cancellation.c"))));
    Recording recording = new Recording(run.simulation);
    ByteArrayOutputStream trace = new ByteArrayOutputStream();

    run.toEnd();
    Trace.write(recording, trace);

    assertThat(recording.decisions().stream().map(recording.narrator()::explain))
        .contains(
            "main wakes: victim posts the semaphore ready.",
            "victim_2 wakes: main cancels it.",
            "victim takes the mutex mutex at p.c:20.");
    assertThat(trace.toString(UTF_8)).contains("WAITING: condition never", "lets go of mutex");
  }
}
