package timeslice.ui.model.document;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.Libraries;
import timeslice.setting.Key;
import timeslice.simulation.load.ProgramFiles;

/**
 * Adds and renames a program's files. Each is one step to undo, and only saving writes the disk.
 */
public record FileEdits(Document document) {
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.+-]{0,99}\\.[ch]");
  private static final Pattern INCLUDE =
      Pattern.compile("(?m)^\\h*#\\h*include\\h*([\"<])([^\">\\n]+)");

  /**
   * What came of it.
   *
   * @param file its name among the document's files; empty if it was refused
   * @param refusal why nothing was done; else empty
   */
  public record Result(String file, String refusal) {}

  /** The new file lies beside the program's first. A C file is also put into Program. */
  public Result add(String name) {
    List<String> sources = document.scenario().program().files();
    Path project = document.projectFolder();
    if (sources.isEmpty()) {
      return new Result("", "Only a program that is open by itself can get another file.");
    }
    Path folder = project != null ? project : document.pathOf(sources.get(0)).resolveSibling("");
    String refusal = refusal(folder, name, null);
    if (!refusal.isEmpty()) {
      return new Result("", refusal);
    }
    Path path = folder.resolve(name);
    String file = Libraries.nameFrom(document.base(), path);
    boolean header = name.endsWith(".h");
    EditState next =
        document
            .work()
            .with(
                path,
                new EditedFile(
                    path,
                    StoredSource.unsaved(name, ""),
                    header ? "#pragma once\n\n" : "// " + name + "\n\n"));
    document.edit(
        header || project != null
            ? next
            : next.with(next.draft().withMoreWords(Key.PROGRAM, List.of(file))));
    return new Result(file, "");
  }

  /** Program, and each #include that leads to the file, get the new name too. */
  public Result rename(String file, String name) {
    EditedFile old = document.work().file(document.pathOf(file)).orElse(null);
    if (old == null || document.projectFolder() != null) {
      return new Result(
          "", "A project's makefile may name this file, so rename it outside Timeslice.");
    } else if (name.equals(old.name())) {
      return new Result(file, "");
    }
    String refusal = refusal(old.path().resolveSibling(""), name, old);
    if (!refusal.isEmpty()) {
      return new Result("", refusal);
    }
    if (name.endsWith(".h") != old.name().endsWith(".h")) {
      return new Result("", "A header's name must end in .h, and a C file's name in .c.");
    }
    Path path = old.path().resolveSibling(name);
    String renamed = Libraries.nameFrom(document.base(), path);
    EditState work = document.work();
    ProgramFiles finder =
        new ProgramFiles(work.draft().program(), document.base(), work.texts()).withShortNames();
    List<String> sources =
        work.draft().program().files().stream()
            .map(each -> document.pathOf(each).equals(old.path()) ? renamed : each)
            .toList();
    document.edit(
        work.with(work.draft().withWords(Key.PROGRAM, sources))
            .withFiles(
                each ->
                    new EditedFile(
                        each.equals(old) ? path : each.path(),
                        each.source(),
                        including(each, finder, old, name))));
    return new Result(renamed, "");
  }

  private static String including(
      EditedFile file, ProgramFiles finder, EditedFile old, String name) {
    return INCLUDE
        .matcher(file.text())
        .replaceAll(
            line -> {
              boolean leadsThere =
                  line.group().endsWith(old.name())
                      && old.path()
                          .equals(
                              finder.header(
                                  file.path(), line.group(2), line.group(1).equals("\"")));
              return Matcher.quoteReplacement(
                  leadsThere
                      ? line.group().substring(0, line.group().length() - old.name().length())
                          + name
                      : line.group());
            });
  }

  private String refusal(Path folder, String name, @Nullable EditedFile renamed) {
    if (!NAME.matcher(name).matches()) {
      return "Type a name such as queue.c or queue.h, with no folder and no spaces.";
    }
    Path path;
    try {
      path = folder.resolve(name);
    } catch (InvalidPathException e) {
      return "This system cannot use that name for a file.";
    }
    // Some disks do not tell capitals from small letters.
    if (document.work().files().stream()
        .anyMatch(file -> file.path().toString().equalsIgnoreCase(path.toString()))) {
      return "The program already has a file of that name.";
    }
    boolean hasFolder = document.paths().findAny().isPresent();
    return hasFolder && Files.exists(path) && (renamed == null || !renamed.source().isAt(path))
        ? "The folder already has a file " + name + ". Choose another name."
        : "";
  }
}
