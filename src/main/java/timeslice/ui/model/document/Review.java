package timeslice.ui.model.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.c.Launch;
import timeslice.c.Library;
import timeslice.c.lex.CompileError;
import timeslice.homework.build.NotBuilt;
import timeslice.scenario.Draft;
import timeslice.scenario.check.Checked;
import timeslice.scenario.check.Scenario;
import timeslice.scenario.problem.Problem;
import timeslice.setting.Key;
import timeslice.simulation.Setup;

/**
 * What checking the user's work found.
 *
 * @param ignored warnings of the settings that the policy ignores
 * @param library the latest one that compiled
 * @param libraryFailure why the program cannot run, or the library if the scenario needs it; else
 *     empty
 * @param build a program's
 * @param setup null while anything is wrong
 */
public record Review(
    Checked checked,
    List<Problem> ignored,
    Library library,
    @Nullable CompileError compileError,
    String libraryFailure,
    BuildResult build,
    @Nullable Setup setup) {

  /** The next review, which compiles only what has changed. */
  Review again(EditState work, Path base) {
    Draft draft = work.draft();
    if (!draft.isProgram()) {
      return of(work, library);
    }
    return of(draft, build.again(draft.program(), work.texts(), base), library);
  }

  /** The next review of a project that runs beside the scenario, and reads these threads. */
  Review ofProject(EditState work, Path base, String threads, Review reference) {
    BuildResult built = build.again(work.project().program(), work.projectTexts(), base);
    Scenario scenario = reference.checked.scenario();
    long seed =
        scenario == null ? Long.parseLong(Key.SEED.usual) : scenario.settings().number(Key.SEED);
    Launch launch = built.launch();
    return of(
        work.project(),
        launch == null
            ? built
            : built.with(CourseFile.reading(launch, threads).withLibrarySeed(seed)),
        reference.library);
  }

  /** The review of the same project under a probe. Nothing of the probe gets into the work. */
  Review under(ProbeRun probe, Map<Path, String> texts) {
    Setup replay = null;
    CompileError error = null;
    String failure = "";
    try {
      replay = probe.compile(texts);
    } catch (NotBuilt e) {
      error = e.getCause() instanceof CompileError cause ? cause : null;
      failure = String.valueOf((error == null ? e : error).getMessage());
    }
    BuildResult built =
        new BuildResult(
            List.of(probe, texts),
            replay == null ? null : replay.launch(),
            error,
            failure,
            build.read(),
            build.notes());
    return new Review(checked, List.of(), library, error, failure, built, replay);
  }

  /** The same, but the next review compiles the program again. */
  Review outdated() {
    return new Review(
        checked, ignored, library, compileError, libraryFailure, BuildResult.NONE, setup);
  }

  private static Review of(Draft draft, BuildResult built, Library library) {
    Checked now = draft.check(null);
    Scenario scenario = now.scenario();
    return new Review(
        now,
        draft.ignoredSettings(),
        library,
        built.error(),
        built.failure(),
        built,
        scenario == null || built.launch() == null
            ? null
            : new Setup(scenario, null, built.launch()));
  }

  static Review of(EditState work, Library before) {
    Draft draft = work.draft();
    StoredSource source = work.source();
    String code = work.code();
    Library library = before;
    CompileError error = null;
    try {
      if (!before.source().equals(code) || !before.fileName().equals(source.name())) {
        library = Library.compile(source.name(), code);
      }
    } catch (CompileError e) {
      error = e;
    }
    String failure =
        error != null ? String.valueOf(error.getMessage()) : code.isEmpty() ? source.failure() : "";
    Checked checked = draft.check(failure.isEmpty() ? library.entryFunctions() : null);
    Scenario scenario = checked.scenario();
    failure = draft.needsLibrary() ? failure : "";
    Setup setup =
        scenario == null || !failure.isEmpty()
            ? null
            : new Setup(scenario, draft.needsLibrary() ? library : null);
    return new Review(
        checked, draft.ignoredSettings(), library, error, failure, BuildResult.NONE, setup);
  }

  /** The first error of this field in a thread, or outside the threads if the index is -1. */
  public String errorAt(int thread, Key key) {
    for (Problem problem : checked.problems()) {
      if (problem.error() && problem.thread() == thread && problem.key() == key) {
        return problem.message();
      }
    }
    return "";
  }

  /** The first error in a thread; empty if it has none. */
  public String errorIn(int thread) {
    return checked.problems().stream()
        .filter(problem -> problem.error() && problem.thread() == thread)
        .map(Problem::message)
        .findFirst()
        .orElse("");
  }

  /** The first thing that keeps the scenario from running; empty if nothing does. */
  public String obstacle() {
    return !libraryFailure.isEmpty() || setup != null
        ? libraryFailure
        : checked.errors().get(0).message();
  }
}
