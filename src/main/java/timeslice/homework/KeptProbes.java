package timeslice.homework;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import timeslice.homework.probe.LibraryText;
import timeslice.homework.probe.Probe;
import timeslice.homework.probe.ScenarioLayout;
import timeslice.scenario.file.NotWritten;
import timeslice.scenario.file.OutputFiles;
import timeslice.scenario.file.OutputKind;
import timeslice.scenario.file.SafeSave;
import timeslice.simulation.load.Input;

/** Writes the two files of each failed probe, in a folder with the probe's name. */
public final class KeptProbes {
  private static final String KIND = "this probe's file";
  private static final int LONGEST_SCENARIO = 1 << 20;

  private final OutputFiles outputs;
  private final Map<Path, OutputKind> kinds = new LinkedHashMap<>();
  private final Map<Path, SafeSave.Content> contents = new HashMap<>();

  public KeptProbes(boolean force) {
    outputs = new OutputFiles(force).makingFolders();
  }

  /** Records a project's files as inputs, except for probes that were kept inside it. */
  public void addProject(Path project) {
    List<String> probes = Probe.all().stream().map(Probe::name).toList();
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean skipped = folder.endsWith(".git") || probes.stream().anyMatch(folder::endsWith);
            return skipped && !folder.equals(project)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            outputs.addInput(file);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(project, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      // The check cannot have read such a folder either.
    }
  }

  /** Adds the failed probes of one project, which will go to this folder. */
  public void add(Assessment assessment, Path folder) {
    for (ProbeResult finding : assessment.departures()) {
      Probe probe = finding.probe();
      byte[] library = LibraryText.of(probe).getBytes(UTF_8);
      add(
          folder.resolve(probe.name()).resolve(Input.DEFAULT_FILE),
          assessment.layout().write(probe).getBytes(ISO_8859_1),
          old -> isScenarioOf(probe, old));
      add(
          folder.resolve(probe.name()).resolve(LibraryText.FILE),
          library,
          old -> Arrays.equals(old.readNBytes(library.length + 1), library));
    }
  }

  private void add(Path file, byte[] bytes, OutputKind.Recogniser recogniser) {
    kinds.put(file, OutputKind.of(KIND, recogniser));
    contents.put(file, out -> out.write(bytes));
  }

  /** An earlier file may have another student's layout. */
  private static boolean isScenarioOf(Probe probe, InputStream file) throws IOException {
    String text = new String(file.readNBytes(LONGEST_SCENARIO), ISO_8859_1);
    return ScenarioLayout.of(text).write(probe).equals(text);
  }

  /** If any file is refused, none is written. */
  public void write() throws NotWritten {
    outputs.claim(kinds);
    outputs.write(contents);
  }
}
