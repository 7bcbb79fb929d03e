package timeslice.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import timeslice.cli.file.OutputKinds;
import timeslice.cli.output.check.CheckedProject;
import timeslice.homework.Assessment;
import timeslice.homework.feedback.FeedbackPage;
import timeslice.homework.submission.ShortNames;
import timeslice.homework.submission.Submission;
import timeslice.scenario.file.NotWritten;
import timeslice.scenario.file.OutputFiles;
import timeslice.scenario.file.OutputKind;
import timeslice.scenario.file.SafeSave;

/** The folder of {@code check --feedback}, with a page for each submission. */
final class FeedbackFolder {
  private static final String ENDING = ".html";

  private final Path folder;
  private final List<String> names;
  private final OutputFiles outputs;

  /** Refuses now, before the long check, if a page would replace a file of the user's. */
  FeedbackFolder(Path folder, List<Submission> all, boolean force) throws NotWritten {
    this.folder = folder;
    names = ShortNames.files(all);
    outputs = new OutputFiles(force).makingFolders();
    all.forEach(this::addInputs);
    Map<Path, OutputKind> pages = new LinkedHashMap<>();
    names.forEach(name -> pages.put(folder.resolve(name + ENDING), OutputKinds.FEEDBACK));
    outputs.claim(pages);
  }

  /** No page is an input, so the folder may lie inside a project. */
  private void addInputs(Submission submission) {
    outputs.addInput(submission.given());
    try (Stream<Path> files = Files.walk(submission.folder().toRealPath())) {
      files.filter(file -> !file.toString().endsWith(ENDING)).forEach(outputs::addInput);
    } catch (IOException | UncheckedIOException e) {
      // The check cannot read such a folder either.
    }
  }

  /** The results are in the order of the submissions. Returns what to tell the user. */
  String write(List<CheckedProject> results) throws NotWritten {
    Map<Path, SafeSave.Content> pages = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Assessment assessment = results.get(i).assessment();
      String page =
          assessment == null
              ? FeedbackPage.ofRefusal(name, results.get(i).error())
              : FeedbackPage.of(name, assessment);
      pages.put(folder.resolve(name + ENDING), out -> out.write(page.getBytes(UTF_8)));
    }
    outputs.write(pages);
    return names.size() == 1
        ? "the feedback is in " + folder.resolve(names.get(0) + ENDING)
        : names.size() + " feedback pages are in " + folder;
  }
}
