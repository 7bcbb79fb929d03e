package timeslice.homework;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.homework.build.BuiltProject;
import timeslice.homework.build.Inspection;
import timeslice.homework.build.NotBuilt;
import timeslice.homework.build.Remark;
import timeslice.homework.build.StudentProject;
import timeslice.homework.machine.MachineProject;
import timeslice.homework.machine.NotCompiled;
import timeslice.homework.probe.Probe;
import timeslice.homework.trace.KernelRun;
import timeslice.homework.trace.StudentRun;
import timeslice.kernel.event.SourceLine;
import timeslice.simulation.Progress;

/** Checks folders, one after another. It finds each probe's right answers once. */
public final class Checker {
  /** For the help and the manual. */
  public static final String NO_SANDBOX =
      "A project that Timeslice's C machine cannot compile is built with gcc. Its makefile and"
          + " program then run with your own rights, and with no sandbox.";

  /** How many probes are done, which is 0 during the build. */
  private record CheckStatus(int done, int all) implements Progress.Status {
    @Override
    public double fraction() {
      return (double) done / all;
    }

    @Override
    public String detail() {
      return done == 0 ? "building" : "probe " + done + " of " + all;
    }
  }

  /** Stop after this many probes hang before any thread runs. The rest would hang too. */
  private static final int MOST_STUCK_STARTS = 2;

  private static final int PROGRESS_MS = 50;

  private final List<Probe> probes;
  private final @Nullable Engine engine;
  private final Map<Probe, List<KernelRun>> answers = new ConcurrentHashMap<>();

  public Checker() {
    this(Probe.all(), null);
  }

  /** With no engine, it uses the machine, or else gcc for what the machine cannot compile. */
  public Checker(List<Probe> probes, @Nullable Engine engine) {
    this.probes = probes;
    this.engine = engine;
  }

  public List<Probe> probes() {
    return probes;
  }

  /** It leaves no file or process behind, even if it is cancelled. */
  public Assessment check(Path folder, Progress progress) throws NotBuilt, InterruptedException {
    return check(folder, true, progress);
  }

  /** The same. What came from a zip may not fall back on the native engine. */
  public Assessment check(Path folder, boolean mayFallBack, Progress progress)
      throws NotBuilt, InterruptedException {
    return check(folder, Map.of(), mayFallBack, progress);
  }

  /** The same. The machine compiles these texts instead of their files, which are named in full. */
  public Assessment check(
      Path folder, Map<Path, String> edits, boolean mayFallBack, Progress progress)
      throws NotBuilt, InterruptedException {
    // The build keeps one core busy, and the kernel can use another meanwhile.
    ForkJoinPool.commonPool().execute(() -> probes.forEach(this::answers));
    AtomicInteger done = new AtomicInteger();
    FutureTask<Assessment> work =
        new FutureTask<>(() -> buildAndAssess(folder, edits, mayFallBack, done));
    Thread worker = new Thread(work, "check");
    worker.start();
    try {
      while (worker.isAlive()) {
        progress.orThrow().goOn(new CheckStatus(done.get(), probes.size()));
        worker.join(PROGRESS_MS);
      }
      return await(work);
    } finally {
      worker.interrupt();
      worker.join();
    }
  }

  private Assessment buildAndAssess(
      Path folder, Map<Path, String> edits, boolean mayFallBack, AtomicInteger done)
      throws NotBuilt, InterruptedException {
    if (engine == Engine.NATIVE) {
      return assessNatively(folder, List.of(), done);
    }
    try {
      return assess(MachineProject.compile(folder, edits, probes), List.of(), true, done);
    } catch (NotCompiled refusal) {
      if (engine == Engine.MACHINE || !mayFallBack) {
        throw refusal;
      }
      String note =
          "It was built with gcc and run natively, with no sandbox, because "
              + refusal.getMessage();
      try {
        return assessNatively(folder, List.of(note), done);
      } catch (NotBuilt failure) {
        throw new NotBuilt(failure.getMessage() + "\n" + refusal.getMessage());
      }
    }
  }

  private Assessment assessNatively(Path folder, List<String> notes, AtomicInteger done)
      throws NotBuilt, InterruptedException {
    try (StudentProject project = StudentProject.build(folder, probes)) {
      return assess(project, notes, false, done);
    }
  }

  /** Without the search for hazards. */
  Assessment assess(BuiltProject project, AtomicInteger done)
      throws NotBuilt, InterruptedException {
    return assess(project, List.of(), false, done);
  }

  private Assessment assess(
      BuiltProject project, List<String> notes, boolean seeksHazards, AtomicInteger done)
      throws NotBuilt, InterruptedException {
    Map<Probe, StudentRun> runs = new ConcurrentHashMap<>();
    ExecutorService cores =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<Future<Trial>> pending = new ArrayList<>();
      for (Probe probe : probes) {
        pending.add(cores.submit(() -> trial(project, probe, runs)));
      }
      List<Trial> trials = new ArrayList<>();
      for (Future<Trial> trial : pending) {
        trials.add(await(trial));
        done.incrementAndGet();
        if (trials.size() == MOST_STUCK_STARTS && trials.stream().allMatch(Trial::stuckAtStart)) {
          break;
        }
      }
      Map<Probe, StudentRun> judged = new LinkedHashMap<>();
      probes
          .subList(0, trials.size())
          .forEach(probe -> judged.put(probe, requireNonNull(runs.get(probe))));
      List<ProbeResult> findings = Causes.findings(probes, trials);
      return new Assessment(
          FirstWrongLine.addTo(LostHandler.tell(findings, judged), judged),
          Stream.concat(notes.stream(), project.notes().stream()).toList(),
          project.layout(),
          project instanceof MachineProject ? Engine.MACHINE : Engine.NATIVE,
          memoryErrors(judged),
          seeksHazards && project instanceof MachineProject machine
              ? hazards(machine, findings, cores)
              : List.of());
    } finally {
      cores.shutdownNow();
    }
  }

  private Trial trial(BuiltProject project, Probe probe, Map<Probe, StudentRun> runs)
      throws NotBuilt, InterruptedException {
    StudentRun run = new StudentRun(project.run(probe));
    runs.put(probe, run);
    return new Trial(probe, run, answers(probe));
  }

  /** The first error on each line. */
  private static List<Remark> memoryErrors(Map<Probe, StudentRun> runs) {
    Map<SourceLine, Remark> byLine =
        new TreeMap<>(Comparator.comparing(SourceLine::file).thenComparingInt(SourceLine::line));
    runs.forEach(
        (probe, run) -> {
          Inspection seen = run.inspection();
          for (Remark error : seen == null ? List.<Remark>of() : seen.memory()) {
            byLine.putIfAbsent(
                error.place(),
                new Remark(
                    error.text() + " (Probe: " + probe.name() + ".)",
                    error.place(),
                    probe.name(),
                    error.ticks(),
                    error.time()));
          }
        });
    return List.copyOf(byLine.values());
  }

  /** Only a probe that passes can show what a tick changes. */
  private static List<Remark> hazards(
      MachineProject project, List<ProbeResult> findings, ExecutorService cores)
      throws NotBuilt, InterruptedException {
    List<Future<Optional<Remark>>> searches = new ArrayList<>();
    HazardSearch.PROBES.forEach(
        (function, name) ->
            findings.stream()
                .filter(
                    finding ->
                        finding.probe().name().equals(name) && finding.verdict() == Verdict.PASS)
                .forEach(
                    finding ->
                        searches.add(
                            cores.submit(
                                new HazardSearch(project, function, finding.probe())::find))));
    List<Remark> hazards = new ArrayList<>();
    for (Future<Optional<Remark>> search : searches) {
      await(search).ifPresent(hazards::add);
    }
    return hazards;
  }

  private List<KernelRun> answers(Probe probe) {
    return answers.computeIfAbsent(probe, KernelRun::underEveryChoice);
  }

  private static <T> T await(Future<T> work) throws NotBuilt, InterruptedException {
    try {
      return work.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof NotBuilt failure) {
        throw failure;
      }
      throw new IllegalStateException(e.getCause());
    }
  }
}
