package timeslice.homework;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import timeslice.homework.build.NotBuilt;
import timeslice.homework.build.StudentProject;
import timeslice.homework.probe.Probe;
import timeslice.homework.trace.KernelRun;
import timeslice.homework.trace.StudentRun;
import timeslice.simulation.Progress;

/** Checks folders, one after another. It finds each probe's right answers once. */
public final class Checker {
  /** For the help, the manual and the window. */
  public static final String NO_SANDBOX =
      "The folder's makefile and program run with your own rights, and with no sandbox.";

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

  private final List<Probe> probes = Probe.all();
  private final Map<Probe, List<KernelRun>> answers = new ConcurrentHashMap<>();

  public List<Probe> probes() {
    return probes;
  }

  /** It leaves no file or process behind, even if it is cancelled. */
  public Assessment check(Path folder, Progress progress) throws NotBuilt, InterruptedException {
    // The build keeps one core busy, and the kernel can use another meanwhile.
    ForkJoinPool.commonPool().execute(() -> probes.forEach(this::answers));
    AtomicInteger done = new AtomicInteger();
    FutureTask<Assessment> work =
        new FutureTask<>(
            () -> {
              try (StudentProject project = StudentProject.build(folder, probes)) {
                return assess(project, done);
              }
            });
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

  Assessment assess(StudentProject project, AtomicInteger done)
      throws NotBuilt, InterruptedException {
    ExecutorService cores =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<Future<Trial>> pending = new ArrayList<>();
      for (Probe probe : probes) {
        pending.add(cores.submit(() -> trial(project, probe)));
      }
      List<Trial> trials = new ArrayList<>();
      for (Future<Trial> trial : pending) {
        trials.add(await(trial));
        done.incrementAndGet();
        if (trials.size() == MOST_STUCK_STARTS && trials.stream().allMatch(Trial::stuckAtStart)) {
          break;
        }
      }
      return new Assessment(Causes.findings(probes, trials), project.notes(), project.layout());
    } finally {
      cores.shutdownNow();
    }
  }

  private Trial trial(StudentProject project, Probe probe) throws NotBuilt, InterruptedException {
    return new Trial(probe, new StudentRun(project.run(probe)), answers(probe));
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
