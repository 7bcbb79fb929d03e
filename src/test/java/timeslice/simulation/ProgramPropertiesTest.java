package timeslice.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import timeslice.c.Variable;
import timeslice.c.lex.CompileError;
import timeslice.kernel.event.Event;
import timeslice.kernel.event.SourceLine;

/** What must hold for any program. Each failure names its seed. */
class ProgramPropertiesTest {
  private static final int RUNS = Integer.getInteger("timeslice.runs", 1);
  private static final int RECORDED = 40;
  private static final int BATCH = 100;
  private static final List<String> NAMES =
      List.of(
          "aggregates",
          "language",
          "preprocessor",
          "library",
          "pthreads",
          "cancellation",
          "linux",
          "ticks");
  private static final List<String> SCRAPS =
      List.of(
          ("( ) { } [ ] ; , * & ? : = . -> ... ++ - / % \" ' \\ \n"
               + " # ## /* 0 -1 1.5 99999999999 int void double struct union enum const static"
               + " extern typedef _Atomic sizeof case goto return NULL main (void*) (long) [0] []"
               + " () {} \n"
               + "#define \n"
               + "#include")
              .split(" "));

  @Test
  void aRunIsTheSameWhereverItIsStopped() throws CompileError {
    String source =
        TestProgram.resource("pthreads.c")
            .replace("700", "40")
            .replace("added += 2", "turn += starts++ < 0");
    for (int seed = 0; seed < 12 * RUNS; seed++) {
      Random random = new Random(seed);
      String policy = List.of("priority", "rr", "cfs", "stride").get(seed % 4);
      Setup setup =
          TestProgram.setup(
              Map.of("p.c", source),
              "policy=" + policy,
              "seed=" + seed,
              "cpus=" + (1 + seed % 3),
              "quantum=0." + (1 + random.nextInt(999)),
              "switch=0.00" + random.nextInt(3));
      TestProgram whole = new TestProgram(setup).toEnd();
      TestProgram cut = new TestProgram(setup);
      cut.code.setBreakpoints(Set.of(new SourceLine("p.c", 30 + random.nextInt(40)))::contains);
      while (!cut.simulation.over() || cut.simulation.kernel().paused()) {
        long step =
            cut.simulation.now() > 20_000
                ? 100_000
                : random.nextInt(random.nextBoolean() ? 3 : 300);
        cut.simulation.runWhileUnfinished(cut.simulation.now() + step, Progress.NONE);
      }
      assertThat(whole.findings()).isNotEmpty();
      assertThat(cut.events.equals(whole.events)).as("seed %d", seed).isTrue();
    }
  }

  @Test
  void anyMutationOfAProgramRunsOrIsRefusedWithItsPlace() {
    List<String> sources = NAMES.stream().map(name -> TestProgram.resource(name + ".c")).toList();
    for (int seed = 0; seed < 600 * RUNS; seed++) {
      String source = mutate(sources.get(seed % sources.size()), new Random(seed));
      try {
        Setup setup = TestProgram.setup(TestProgram.files(source));
        if (setup.launch().executable().hasMain()) {
          TestProgram run = new TestProgram(setup);
          run.simulation.runWhileUnfinished(15_000, Progress.NONE);
          run.code.globals(1).forEach(Variable::parts);
          run.code
              .stack(run.simulation.thread(1))
              .forEach(frame -> frame.locals().forEach(Variable::parts));
          run.code.syncs();
        }
      } catch (CompileError e) {
        assertThat(e.getMessage())
            .as("seed %d", seed)
            .matches("(?s)[^<]*:[1-9]\\d*:[1-9]\\d*: \\S.*");
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
  }

  /** Most edits swap one word or sign for another, since those often still compile. */
  private static String mutate(String source, Random random) {
    List<String> parts = new ArrayList<>(List.of(source.split("(?<=\\W)|(?=\\W)")));
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(parts.size());
      while (at > 0 && parts.get(at).isBlank()) {
        at--;
      }
      boolean word = parts.get(at).matches("\\w+");
      List<String> alike =
          parts.subList(Math.max(0, at - 200), at + 1).stream()
              .filter(part -> part.matches(word ? "\\w+" : "\\S"))
              .toList();
      String scrap = SCRAPS.get(random.nextInt(SCRAPS.size()));
      switch (random.nextInt(6)) {
        case 0 -> parts.remove(at);
        case 1 -> parts.add(at, scrap + " ");
        case 2 -> parts.set(at, scrap);
        default -> parts.set(at, alike.isEmpty() ? scrap : alike.get(random.nextInt(alike.size())));
      }
    }
    return String.join("", parts);
  }

  @Test
  void generatedProgramsPrintWhatGccsBuildsDid() {
    assertThat(TestProgram.of(RandomProgram.batch(0, RECORDED)).toEnd().code.output())
        .isEqualTo(TestProgram.resource("generated.expected"));
  }

  @Test
  void generatedSwitchesPrintWhatGccsBuildsDid() {
    TestProgram run = TestProgram.of(RandomSwitches.batch(0, RECORDED)).toEnd();
    assertThat(run.code.output()).isEqualTo(TestProgram.resource("switches.expected"));
    assertThat(run.findings()).isEmpty();
  }

  /** A run that is stopped after every microsecond skips no steady loop. */
  @Test
  void aSchedulersRunIsTheSameWhereverItIsStopped() throws CompileError {
    for (int seed = 0; seed < 6 * RUNS; seed++) {
      Random random = new Random(seed);
      int longest = seed % 3 == 0 ? 1 : 2000;
      Setup setup =
          TestProgram.setup(
              Map.of("p.c", TestProgram.resource("ticks.c")),
              "seed=" + seed,
              "cpus=" + (1 + seed % 2),
              "quantum=" + (1 + random.nextInt(9)));
      TestProgram whole = new TestProgram(setup).toEnd();
      TestProgram cut = new TestProgram(setup);
      cut.code.setBreakpoints(Set.of(new SourceLine("p.c", 17 + random.nextInt(30)))::contains);
      while (!cut.simulation.over() || cut.simulation.kernel().paused()) {
        cut.simulation.runWhileUnfinished(
            cut.simulation.now() + random.nextInt(longest + 1), Progress.NONE);
      }
      assertThat(whole.eventsOf(Event.ContextSwitched.class)).hasSize(25);
      assertThat(cut.events.equals(whole.events)).as("seed %d", seed).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @EnabledIfSystemProperty(named = "timeslice.gcc", matches = "\\d+")
  void manyMoreAgreeWithGcc(boolean switches, @TempDir Path folder)
      throws IOException, InterruptedException {
    for (int first = 0; first < Integer.getInteger("timeslice.gcc"); first += BATCH) {
      String source =
          switches ? RandomSwitches.batch(first, BATCH) : RandomProgram.batch(first, BATCH);
      Files.writeString(folder.resolve("p.c"), TestProgram.HEADERS + source);
      Process gcc =
          new ProcessBuilder("sh", "-c", "gcc -w -fwrapv p.c && ./a.out")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      String expected = new String(gcc.getInputStream().readAllBytes(), UTF_8);
      assertThat(gcc.waitFor()).as(expected).isZero();
      assertThat(TestProgram.of(source).toEnd().code.output().lines())
          .containsExactlyElementsOf(expected.lines().toList());
    }
  }
}
