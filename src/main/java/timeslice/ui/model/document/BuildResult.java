package timeslice.ui.model.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.c.Launch;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.SourceFile;
import timeslice.scenario.Libraries;
import timeslice.scenario.check.ProgramSpec;
import timeslice.scenario.problem.BadFile;
import timeslice.simulation.load.ProgramFiles;

/**
 * What compiling a program gave.
 *
 * @param from all that it depends on
 * @param launch null unless it can run
 * @param failure why it cannot; else empty
 * @param read the files that a project's build has read, its makefiles too; else empty
 * @param notes how a project's sources were chosen
 */
public record BuildResult(
    List<Object> from,
    @Nullable Launch launch,
    @Nullable CompileError error,
    String failure,
    List<Path> read,
    List<String> notes) {
  static final BuildResult NONE = new BuildResult(List.of(), null, null, "", List.of(), List.of());

  /** Compiles only if something that the compiler reads has changed since the last. */
  BuildResult again(ProgramSpec spec, Map<Path, String> texts, Path base) {
    List<Object> now =
        List.of(base, spec.files(), spec.target(), spec.includes(), spec.defines(), texts);
    if (now.equals(from)) {
      return launch == null
          ? this
          : with(ProgramFiles.launch(launch.executable(), launch.folder(), spec));
    }
    // A run reports the files that it opens too, from any thread.
    Set<Path> opened = Collections.synchronizedSet(new LinkedHashSet<>());
    List<String> said = new ArrayList<>();
    Launch compiled = null;
    CompileError mistake = null;
    String why = "";
    try {
      compiled =
          new ProgramFiles(spec, base, texts)
              .withShortNames()
              .onRead(opened::add)
              .onNote(said::add)
              .compile();
      if (!compiled.executable().hasMain()) {
        compiled = null;
        why = "the program has no main";
      }
    } catch (CompileError e) {
      mistake = e;
      why = String.valueOf(e.getMessage());
    } catch (BadFile e) {
      now = List.of();
      why = String.valueOf(e.getMessage());
    }
    boolean project =
        spec.files().stream().anyMatch(name -> Files.isDirectory(Libraries.beside(base, name)));
    return new BuildResult(
        now,
        compiled,
        mistake,
        why,
        project ? List.copyOf(opened) : List.of(),
        project ? said : List.of());
  }

  BuildResult with(Launch another) {
    return new BuildResult(from, another, null, "", read, notes);
  }

  /** The files that it read, as far as is known. */
  Stream<String> names() {
    return launch != null
        ? launch.executable().sources().stream().map(SourceFile::name)
        : Stream.ofNullable(error).map(CompileError::file);
  }
}
