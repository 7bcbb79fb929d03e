package timeslice.homework.machine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.c.Executable;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Includes;
import timeslice.c.lex.Preprocessor;
import timeslice.c.lex.SourceFile;
import timeslice.homework.build.StackSizes;
import timeslice.homework.probe.LibraryText;
import timeslice.scenario.file.FileBytes;
import timeslice.scenario.file.TextFile;
import timeslice.scenario.problem.BadFile;
import timeslice.simulation.load.Project;
import timeslice.simulation.load.make.Compilation;
import timeslice.simulation.load.make.MakeBounds;
import timeslice.text.Text;

/** Compiles a project as its makefile says, with the probes in place of its own library. */
final class ProjectSources {
  private static final String OUTSIDE = "it is outside the project";
  private static final List<String> LIBRARIES = List.of(LibraryText.FILE, "function_library.c");
  private static final List<String> LIBRARY_HEADERS =
      List.of("function_libary.h", "function_library.h");
  private static final Pattern INCLUDES_LIBRARY =
      Pattern.compile("(?m)^\\h*#\\h*include\\h*\"function_libr?ary\\.c\"");

  /** The search of one source, in the folders of its -I. */
  private final class Search implements Includes {
    private final List<Path> folders;

    Search(List<Path> folders) {
      this.folders = folders;
    }

    @Override
    public Includes forFile(SourceFile file) {
      return new Search(includeFolders.getOrDefault(file.name(), List.of()));
    }

    @Override
    public @Nullable SourceFile find(String name, String from, boolean quoted) throws IOException {
      List<Path> places = new ArrayList<>(folders);
      if (quoted || name.startsWith("/")) {
        Path includer = ProjectFolder.resolve(folder.root, from);
        places.add(0, includer == null ? folder.root : includer.resolveSibling(""));
      }
      boolean outside = false;
      for (Path place : places) {
        for (String spelling : LIBRARY_HEADERS.contains(name) ? both(name) : List.of(name)) {
          Path file = ProjectFolder.resolve(place, spelling);
          if (file != null
              && (isLibrary(file)
                  || (folder.holds(file)
                      && (folder.edits.containsKey(file) || FileBytes.existsAt(file))))) {
            try {
              return source(file, List.of(), false);
            } catch (BadFile e) {
              throw new IOException(e.getMessage(), e);
            }
          }
          outside |= file != null && !folder.holds(file);
        }
      }
      // Nothing outside is looked at. It is no mistake if the machine has a header of that name.
      if (outside && !Preprocessor.isSystemHeader(name)) {
        refusedHeaders.add(name);
        throw new IOException(OUTSIDE);
      }
      return null;
    }
  }

  final Set<String> notes = new LinkedHashSet<>();

  private final ProjectFolder folder;
  private final String library;
  private final List<String> refusedHeaders = new ArrayList<>();
  private final Map<String, List<Path>> includeFolders = new HashMap<>();

  ProjectSources(ProjectFolder folder, String library) {
    this.folder = folder;
    this.library = library;
  }

  private static List<String> both(String header) {
    return Stream.concat(Stream.of(header), LIBRARY_HEADERS.stream()).distinct().toList();
  }

  Executable compile() throws BadFile, CompileError {
    Set<Path> libraries = LIBRARIES.stream().map(folder.root::resolve).collect(Collectors.toSet());
    Project project =
        Project.read(folder.root, "", new MakeBounds(folder::require, folder::require, libraries));
    project.notes().forEach(note -> notes.add(Text.capitalised(note) + "."));
    List<SourceFile> files = new ArrayList<>();
    for (Compilation source : project.sources()) {
      SourceFile file = source(source.file(), source.options(), source.inArchive());
      if (includeFolders.putIfAbsent(file.name(), source.includes()) == null) {
        files.add(file);
      }
    }
    // A wildcard does not find a library that the folder lacks.
    if (!includeFolders.containsKey(LibraryText.FILE)
        && files.stream().noneMatch(file -> INCLUDES_LIBRARY.matcher(file.text()).find())) {
      files.add(new SourceFile(LibraryText.FILE, library));
      includeFolders.put(LibraryText.FILE, project.sources().get(0).includes());
    }
    try {
      return Executable.compile(project.name(), files, new Search(List.of()));
    } catch (CompileError e) {
      if (e.problem().endsWith(OUTSIDE)) {
        throw new ProjectFolder.ReachesOutside(refusedHeaders.get(refusedHeaders.size() - 1));
      }
      throw e;
    }
  }

  private boolean isLibrary(Path file) {
    return LIBRARIES.contains(folder.nameOf(file));
  }

  private SourceFile source(Path file, List<String> options, boolean inArchive) throws BadFile {
    if (isLibrary(file)) {
      return new SourceFile(LibraryText.FILE, library, options, inArchive);
    }
    folder.require(file);
    String edited = folder.edits.get(file.normalize());
    String text =
        StackSizes.raise(edited != null ? edited : TextFile.readLibrary(file).text(), notes);
    return new SourceFile(folder.nameOf(file), text, options, inArchive);
  }
}
