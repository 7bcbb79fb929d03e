package timeslice.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import timeslice.c.lex.CompileError;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.Reach;
import timeslice.kernel.thread.ThreadId;

/** What must hold for any library. Each failure names its seed. */
class PropertiesTest {
  private static final List<String> SCRAPS =
      List.of(
          ("( ) { } [ ] ; , * & ? : = += ++ - / % \" ' \\ \n # /* // 0 -1 1.5 99999999999 0x é int"
                  + " void char* const static extern typedef enum sizeof case default break return"
                  + " else while NULL stdout text g same \"%s\" \"%*d\" (void) (char*) [0] ()"
                  + " \n#if \n#else \n#endif \n#define")
              .split(" "));

  @Test
  void aRunIsTheSameWithAndWithoutSkipping() {
    for (int seed = 0; seed < 60 * RandomLibrary.RUNS; seed++) {
      Random random = new Random(seed);
      Library library = Runs.compile(new RandomLibrary(random).source());
      KernelRun plain = start(library, seed);
      plain.program.setSkipSteadyLoops(false);
      assertSameRun(plain, start(library, seed), random, seed);
    }
  }

  @Test
  void aRunIsTheSameWithAndWithoutBreakpoints() {
    for (int seed = 0; seed < 30 * RandomLibrary.RUNS; seed++) {
      Random random = new Random(seed);
      Library library = Runs.compile(new RandomLibrary(random).source());
      KernelRun paused = start(library, seed);
      Set<Integer> lines = Set.of(3 + random.nextInt(6), 10 + random.nextInt(20));
      paused.program.setBreakpoints(at -> lines.contains(at.line()));
      assertSameRun(start(library, seed), paused, random, seed);
    }
  }

  @Test
  void aThreadNeverDoesWhatItCouldNotReach() {
    for (int seed = 0; seed < 100 * RandomLibrary.RUNS; seed++) {
      Random random = new Random(seed);
      KernelRun run = start(Runs.compile(new RandomLibrary(random).source()), seed);
      List<Tcb> threads = List.copyOf(run.to(random.nextInt(300)).kernel.threads().all());
      List<Reach> reaches =
          threads.stream().map(t -> t.body().reach(Reach.ALL_EVENTS, t.cancelPending())).toList();
      List<ThreadId> ids = threads.stream().map(Tcb::id).toList();
      run.events.clear();
      for (Event event : run.to(3000).events) {
        if (event instanceof Event.OfThread of && ids.contains(actor(of))) {
          Reach reach = reaches.get(ids.indexOf(actor(of)));
          assertThat(allows(reach, event)).as("seed %d: %s", seed, event).isTrue();
        }
      }
    }
  }

  @Test
  void anyMutationOfALibraryRunsOrIsRefusedWithItsPlace() {
    for (int seed = 0; seed < 1000 * RandomLibrary.RUNS; seed++) {
      Random random = new Random(seed);
      String valid = seed % 4 == 0 ? Library.builtInSource() : new RandomLibrary(random).source();
      String source = mutate(valid, random);
      try {
        Library library = Library.compile("t.c", source);
        KernelRun run = new KernelRun(library, seed, 10, library.entryFunctions());
        run.to(200).state();
        run.kernel.threads().all().forEach(thread -> thread.body().reach(0, true));
      } catch (CompileError e) {
        assertThat(e.line()).as("seed %d", seed).isBetween(1, source.split("\n", -1).length);
        assertThat(e.getMessage()).as("seed %d", seed).matches("t\\.c:\\d+:[1-9]\\d*: \\S.*");
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed + ":\n" + source, e);
      }
    }
  }

  private static KernelRun start(Library library, int seed) {
    return new KernelRun(library, seed, seed % 3 * 5, RandomLibrary.THREADS);
  }

  private static void assertSameRun(KernelRun expected, KernelRun actual, Random random, int seed) {
    for (long time = 0; time < 3000; time += 1 + random.nextInt(700)) {
      assertThat(actual.to(time).state())
          .as("seed %d at %d ms", seed, time)
          .isEqualTo(expected.to(time).state());
    }
    assertThat(actual.log).as("seed %d", seed).isEqualTo(expected.log);
  }

  private static ThreadId actor(Event.OfThread event) {
    return event instanceof Event.Woken woken ? woken.by() : event.thread();
  }

  private static boolean allows(Reach reach, Event event) {
    if (event instanceof Event.Woken woken) {
      return (reach.events() & (1 << woken.event())) != 0;
    } else if (event instanceof Event.SetWithNoWaiter set) {
      return (reach.events() & (1 << set.event())) != 0;
    } else if (event instanceof Event.Terminated end) {
      return switch (end.ending()) {
        case RETURNED, FAULT -> reach.mayEnd();
        case CANCELLATION_POINT -> reach.cancellationPoint();
        case CANCELLED, DROPPED, UNWOUND, SIGNALLED, WITH_PROGRAM -> true;
      };
    }
    return reach.waitsOrCreates()
        || !(event instanceof Event.Slept || event instanceof Event.Blocked);
  }

  private static String mutate(String source, Random random) {
    StringBuilder text = new StringBuilder(source);
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), at + random.nextInt(12));
      String scrap = SCRAPS.get(random.nextInt(SCRAPS.size()));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1, 2 -> text.delete(at, end);
        case 3 -> text.insert(random.nextInt(text.length() + 1), text.substring(at, end));
        case 4 -> text.replace(at, end, scrap);
        default -> text.insert(at, scrap);
      }
    }
    return text.toString();
  }
}
