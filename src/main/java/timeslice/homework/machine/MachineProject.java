package timeslice.homework.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import timeslice.c.Executable;
import timeslice.c.Launch;
import timeslice.c.lex.CompileError;
import timeslice.c.libc.Libc;
import timeslice.c.posix.Stepper;
import timeslice.c.posix.UnixProcess;
import timeslice.homework.build.BuiltProject;
import timeslice.homework.build.Exit;
import timeslice.homework.build.ExtraTicks;
import timeslice.homework.build.NotBuilt;
import timeslice.homework.build.Requirements;
import timeslice.homework.build.StudentProject;
import timeslice.homework.probe.LibraryText;
import timeslice.homework.probe.Probe;
import timeslice.homework.probe.ScenarioLayout;
import timeslice.scenario.Draft;
import timeslice.scenario.check.Scenario;
import timeslice.scenario.file.SafeSave;
import timeslice.scenario.problem.BadFile;
import timeslice.simulation.Setup;
import timeslice.simulation.Simulation;
import timeslice.simulation.load.Input;

/** A student's scheduler, compiled once for the C machine with all the probes. */
public final class MachineProject implements BuiltProject {
  /** Probes run side by side, and each may use 256 MB. So only one at a time may grow large. */
  private static final ReentrantLock LARGE_RUN = new ReentrantLock();

  private final ProjectFolder folder;
  private final List<Probe> probes;
  private final ScenarioLayout layout;
  private final Executable executable;
  private final List<String> notes;
  private final Scenario scenario;

  private MachineProject(Path path, Map<Path, String> edits, List<Probe> probes)
      throws IOException, BadFile, CompileError {
    this.probes = probes;
    folder = new ProjectFolder(path, edits);
    Path own = folder.root.resolve(Input.DEFAULT_FILE);
    folder.require(own);
    layout = StudentProject.layoutOf(own);
    ProjectSources sources = new ProjectSources(folder, LibraryText.forMachine(probes));
    executable = sources.compile();
    notes = List.copyOf(sources.notes);
    scenario = requireNonNull(Draft.ofProgram(List.of(".")).check(null).scenario());
  }

  /** Throws {@link NotCompiled} only if another compiler could do better. */
  public static MachineProject compile(Path folder, List<Probe> probes) throws NotBuilt {
    return compile(folder, Map.of(), probes);
  }

  /** The same, with these texts instead of their files, which are named in full. */
  public static MachineProject compile(Path folder, Map<Path, String> edits, List<Probe> probes)
      throws NotBuilt {
    try {
      Requirements.checkFolder(folder);
      MachineProject project = new MachineProject(folder, edits, probes);
      if (!project.executable.hasMain()) {
        throw new NotCompiled("none of its sources has a main");
      }
      return project;
    } catch (ProjectFolder.ReachesOutside e) {
      throw new NotBuilt(String.valueOf(e.getMessage()));
    } catch (BadFile | CompileError e) {
      throw new NotCompiled(e);
    } catch (IOException e) {
      throw new NotBuilt("it cannot be read: " + SafeSave.reason(e));
    }
  }

  @Override
  public Exit run(Probe probe) throws InterruptedException {
    return run(probe, ExtraTicks.NONE).exit();
  }

  /** A run with ticks that the probe does not ask for. */
  public ExtraTicks.Outcome run(Probe probe, ExtraTicks extra) throws InterruptedException {
    Libc.Folder files = filesOf(probe);
    int choice = probes.indexOf(probe);
    AtomicReference<VirtualClock> made = new AtomicReference<>();
    Simulation simulation =
        new Simulation(
            setup(
                files,
                process -> made.updateAndGet(none -> new VirtualClock(process, choice, extra))));
    requireNonNull(made.get()).whenLarge =
        () -> {
          if (!LARGE_RUN.isHeldByCurrentThread()) {
            LARGE_RUN.lock();
          }
        };
    try {
      simulation.runToEnd(status -> !Thread.currentThread().isInterrupted());
    } finally {
      if (LARGE_RUN.isHeldByCurrentThread()) {
        LARGE_RUN.unlock();
      }
    }
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    return requireNonNull(made.get())
        .outcome(setup(files, process -> new VirtualClock(process, choice, extra)));
  }

  /** The same run, for the timeline. */
  public Setup replay(Probe probe, ExtraTicks extra) {
    int choice = probes.indexOf(probe);
    return setup(filesOf(probe), process -> new VirtualClock(process, choice, extra));
  }

  private Setup setup(Libc.Folder files, Function<UnixProcess, Stepper> clock) {
    return new Setup(
        scenario, null, new Launch(executable, List.of(), "", files, List.of(), true, clock));
  }

  /** Each file is read once, so that a replay sees the same bytes. */
  private Libc.Folder filesOf(Probe probe) {
    Map<Path, Optional<byte[]>> read = new ConcurrentHashMap<>();
    read.put(
        folder.root.resolve(Input.DEFAULT_FILE),
        Optional.of(layout.write(probe).getBytes(ISO_8859_1)));
    return name -> {
      Path file = ProjectFolder.resolve(folder.root, name);
      return file == null
          ? null
          : read.computeIfAbsent(file, key -> Optional.ofNullable(folder.read(key))).orElse(null);
    };
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public ScenarioLayout layout() {
    return layout;
  }
}
