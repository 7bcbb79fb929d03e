package timeslice.homework.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import timeslice.homework.probe.LibraryText;
import timeslice.homework.probe.Probe;
import timeslice.homework.probe.ScenarioLayout;
import timeslice.scenario.file.SafeSave;
import timeslice.simulation.load.Input;

/** A student's scheduler, built once with all the probes, in a copy that closing deletes. */
public final class StudentProject implements BuiltProject {

  private static final int LONGEST_SCENARIO = 1 << 16;

  private final Scratch scratch;
  private final List<Probe> probes;
  private final List<String> notes;
  private final ScenarioLayout layout;
  private final Path program;
  private final AtomicInteger runs = new AtomicInteger();

  private StudentProject(Scratch scratch, Path folder, List<Probe> probes)
      throws IOException, InterruptedException, NotBuilt {
    this.scratch = scratch;
    this.probes = probes;
    Path copy = scratch.folder("project");
    notes = Copy.make(folder, copy);
    layout = layoutOf(copy.resolve(Input.DEFAULT_FILE));
    writeLibrary(copy, LibraryText.ofAll(probes));
    program = Make.simulator(scratch, copy);
  }

  /** The template spells the library's name in one way, and the assignment's text in another. */
  private static void writeLibrary(Path copy, String text) throws IOException {
    boolean likeTemplate = Files.exists(copy.resolve(LibraryText.HEADER));
    String library =
        likeTemplate
            ? text
            : text.replace(LibraryText.HEADER, LibraryText.respelled(LibraryText.HEADER));
    Path template = copy.resolve(LibraryText.FILE);
    Path respelled = copy.resolve(LibraryText.respelled(LibraryText.FILE));
    List<Path> present = Stream.of(template, respelled).filter(Files::exists).toList();
    for (Path file : present.isEmpty() ? List.of(likeTemplate ? template : respelled) : present) {
      Files.writeString(file, library);
    }
  }

  /** The layout of a project's own scenario, or the course's if it has none. */
  public static ScenarioLayout layoutOf(Path own) throws IOException {
    return Files.isRegularFile(own) && Files.size(own) <= LONGEST_SCENARIO
        ? ScenarioLayout.of(Files.readString(own, ISO_8859_1))
        : ScenarioLayout.COURSE;
  }

  public static StudentProject build(Path folder, List<Probe> probes)
      throws InterruptedException, NotBuilt {
    Scratch scratch = null;
    try {
      Requirements.check(folder);
      scratch = new Scratch();
      StudentProject project = new StudentProject(scratch, folder, probes);
      scratch = null;
      return project;
    } catch (IOException e) {
      throw failed(e);
    } finally {
      if (scratch != null) {
        scratch.close();
      }
    }
  }

  @Override
  public Exit run(Probe probe) throws InterruptedException, NotBuilt {
    // Use the same variables every time, so that the stack has the same addresses.
    Map<String, String> environment = new TreeMap<>(System.getenv());
    environment.keySet().retainAll(Set.of("PATH", "LD_LIBRARY_PATH"));
    environment.put(LibraryText.CHOICE, Integer.toString(probes.indexOf(probe)));
    try {
      Path folder = scratch.folder("run-" + runs.incrementAndGet());
      Files.writeString(folder.resolve(Input.DEFAULT_FILE), layout.write(probe), ISO_8859_1);
      Files.createSymbolicLink(folder.resolve("simulator"), program);
      return scratch.run(folder, environment, Allowance.PROBE, "env", "-u", "PWD", "./simulator");
    } catch (IOException e) {
      throw failed(e);
    }
  }

  private static NotBuilt failed(IOException cause) {
    return new NotBuilt("it cannot be copied and run: " + SafeSave.reason(cause));
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public ScenarioLayout layout() {
    return layout;
  }

  @Override
  public void close() {
    scratch.close();
  }
}
