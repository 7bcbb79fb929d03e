package timeslice.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import timeslice.simulation.Progress;
import timeslice.simulation.Setup;

/** The reduction loses nothing: tiny random programs, against trying every schedule. */
class ReductionPropertiesTest {
  private static final int RUNS = Integer.getInteger("timeslice.runs", 1);
  private static final int MOST_SCHEDULES = 1500;
  private static final String GLOBALS =
      "int x, y; _Atomic int a; pthread_mutex_t m, k; pthread_cond_t c; sem_t s; pthread_rwlock_t"
          + " w; pthread_barrier_t b; struct timespec late = {2000000000, 0};\n"
          + "typedef struct { int n, tag; } Pair; _Atomic Pair pair;\n"
          + "struct { unsigned low : 4, high : 9; } bits;\n"
          + "#define L(m) pthread_mutex_lock(&m);\n"
          + "#define U(m) pthread_mutex_unlock(&m);\n";

  /** Those of one row use the same things. */
  private static final List<List<String>> STATEMENTS =
      List.of(
          List.of(
              "x++;",
              "y = x;",
              "x = 2;",
              "if (y) x = 5;",
              "printf(\"%d\", x);",
              "assert(x != 2);",
              "if (x) exit(1);"),
          List.of(
              "L(m) x++; U(m)",
              "L(m) L(k) U(k) U(m)",
              "L(k) L(m) U(m) U(k)",
              "L(m)",
              "if (pthread_mutex_trylock(&m)) y = 1; else U(m)",
              "L(m) y = 3; U(m)"),
          List.of(
              "L(m) pthread_cond_wait(&c, &m); U(m)",
              "pthread_cond_signal(&c);",
              "pthread_cond_broadcast(&c);",
              "L(m) x += pthread_cond_timedwait(&c, &m, &late); U(m)"),
          List.of(
              "sem_wait(&s);",
              "sem_post(&s);",
              "sem_post(&s);",
              "x = sem_trywait(&s);",
              "putchar('p');"),
          List.of(
              "while (!a);",
              "a = 1;",
              "a = 0;",
              "while (atomic_exchange(&a, 1));",
              "while (!a && !x);",
              "x = 1;",
              "{ Pair was = pair; y = atomic_compare_exchange_strong(&pair, &was, ((Pair) {was.n +"
                  + " 1})); }",
              "y = a;"),
          List.of(
              "pthread_rwlock_rdlock(&w); y = x; pthread_rwlock_unlock(&w);",
              "pthread_rwlock_wrlock(&w); x = 1; pthread_rwlock_unlock(&w);",
              "y = pthread_rwlock_trywrlock(&w);",
              "if (pthread_rwlock_timedrdlock(&w, &late)) y = 4; else pthread_rwlock_unlock(&w);",
              "if (pthread_barrier_wait(&b)) x = (long) p;"),
          List.of(
              "pthread_cancel(2);",
              "sem_wait(&s);",
              "sem_post(&s);",
              "putchar('q');",
              "L(m) pthread_cond_wait(&c, &m); U(m)",
              "pthread_cond_signal(&c);",
              "x = 1;"),
          List.of(
              "for (int r = 0; !r;) { L(m) r = x; U(m) }",
              "L(m) x = 1; U(m)",
              "x = 1;",
              "x = 0;",
              "L(m) while (!x) { U(m) L(m) } U(m)"),
          List.of(
              "{ int e = 0; if (!atomic_compare_exchange_weak(&a, &e, 1)) putchar('0' + e); }",
              "{ int e; do e = 0; while (!atomic_compare_exchange_weak(&a, &e, 1)); }",
              "{ Pair was = {0}; y = atomic_compare_exchange_weak(&pair, &was, ((Pair) {1})); }",
              "L(m) if (!a) pthread_cond_wait(&c, &m); U(m)",
              "a = 0;",
              "y = a;"),
          List.of(
              "bits.low = 1;",
              "bits.high = 2;",
              "x = bits.low + bits.high;",
              "y = bits.high++;",
              "if (!p) pthread_exit(0);"));

  static IntStream seeds() {
    return IntStream.range(0, RUNS);
  }

  private static String program(Random random) {
    List<String> row = new ArrayList<>(STATEMENTS.get(random.nextInt(STATEMENTS.size())));
    if (random.nextInt(4) == 0) {
      row.addAll(STATEMENTS.get(random.nextInt(STATEMENTS.size())));
    }
    int others = 1 + random.nextInt(2);
    Supplier<String> statement = () -> row.get(random.nextInt(row.size()));
    Supplier<String> body =
        () -> statement.get() + (random.nextInt(2 * others - 1) == 0 ? statement.get() : "");
    StringBuilder text = new StringBuilder(GLOBALS);
    StringBuilder main =
        new StringBuilder("void *p = 0; sem_init(&s, 0, 0); pthread_barrier_init(&b, 0, 2);");
    for (int i = 0; i < others; i++) {
      text.append("void *t" + i + "(void *p) { " + body.get() + " return 0; }\n");
      main.append(" pthread_create(&t, 0, t" + i + ", (void *) " + (i + 7) + ");");
    }
    main.append(body.get());
    for (int i = 0; i < others; i++) {
      main.append(random.nextInt(5) == 0 ? "" : " pthread_join(" + (i + 2) + ", 0);");
    }
    return text
        + "pthread_t t; int main(void) { "
        + main
        + " printf(\"%d %d\", x, y); return 0; }\n";
  }

  /** Null if there are too many schedules to try. */
  private static @Nullable Set<ScheduleRun.Ending> everyEnding(Setup setup) {
    Set<ScheduleRun.Ending> endings = new HashSet<>();
    Exhaustive all = new Exhaustive();
    for (int tried = 0; tried < MOST_SCHEDULES; tried++) {
      ScheduleRun.Ending ending =
          new ScheduleRun(setup, all).until(run -> run.moves > 200).go(Progress.NONE).ending();
      endings.add(ending);
      if (ending == null || !all.advance()) {
        return ending == null ? null : endings;
      }
    }
    return null;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theOutcomesAreThoseOfTryingEverySchedule(int seed) {
    Random random = new Random(seed);
    int compared = 0;
    for (int i = 0; i < 50; i++) {
      String source = program(random);
      Setup setup = Programs.setup(source, "");
      Set<ScheduleRun.Ending> expected = everyEnding(setup);
      Exploration result =
          expected == null
              ? null
              : Explorer.explore(setup, Budget.schedules(MOST_SCHEDULES), Progress.NONE);
      if (result != null && result.complete()) {
        compared++;
        assertThat(
                result.outcomes().stream()
                    .map(each -> new ScheduleRun.Ending(each.output(), each.exit())))
            .as(source)
            .containsExactlyInAnyOrderElementsOf(expected);
      }
    }
    assertThat(compared).isGreaterThan(10);
  }
}
