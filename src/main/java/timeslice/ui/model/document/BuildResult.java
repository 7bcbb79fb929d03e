package timeslice.ui.model.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.c.Launch;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.SourceFile;
import timeslice.scenario.check.ProgramSpec;
import timeslice.scenario.problem.BadFile;
import timeslice.simulation.load.ProgramFiles;

/**
 * What compiling a program gave.
 *
 * @param from all that it depends on
 * @param launch null unless it can run
 * @param failure why it cannot; else empty
 */
public record BuildResult(
    List<Object> from, @Nullable Launch launch, @Nullable CompileError error, String failure) {
  static final BuildResult NONE = new BuildResult(List.of(), null, null, "");

  /** Compiles only if something that the compiler reads has changed since the last. */
  BuildResult again(EditState work, Path base) {
    ProgramSpec spec = work.draft().program();
    Map<Path, String> texts =
        work.files().stream()
            .filter(file -> file.source().failure().isEmpty() || file.changed())
            .collect(Collectors.toMap(EditedFile::path, EditedFile::text));
    List<Object> now =
        List.of(base, spec.files(), spec.target(), spec.includes(), spec.defines(), texts);
    if (now.equals(from)) {
      return launch == null
          ? this
          : new BuildResult(
              from, ProgramFiles.launch(launch.executable(), launch.folder(), spec), null, "");
    }
    try {
      Launch compiled = new ProgramFiles(spec, base, texts).withShortNames().compile();
      return compiled.executable().hasMain()
          ? new BuildResult(now, compiled, null, "")
          : new BuildResult(now, null, null, "the program has no main");
    } catch (CompileError e) {
      return new BuildResult(now, null, e, String.valueOf(e.getMessage()));
    } catch (BadFile e) {
      return new BuildResult(List.of(), null, null, String.valueOf(e.getMessage()));
    }
  }

  /** The files that it read, as far as is known. */
  Stream<String> names() {
    return launch != null
        ? launch.executable().sources().stream().map(SourceFile::name)
        : Stream.ofNullable(error).map(CompileError::file);
  }
}
