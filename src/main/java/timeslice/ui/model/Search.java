package timeslice.ui.model;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import timeslice.c.Launch;
import timeslice.c.posix.Finding;
import timeslice.explore.Budget;
import timeslice.explore.Bug;
import timeslice.explore.Exploration;
import timeslice.explore.Explorer;
import timeslice.explore.Outcome;
import timeslice.explore.SearchStatus;
import timeslice.explore.Witness;
import timeslice.kernel.event.Event;
import timeslice.kernel.event.SourceLine;
import timeslice.scenario.Draft;
import timeslice.setting.Key;
import timeslice.simulation.Progress;
import timeslice.simulation.Setup;
import timeslice.simulation.Simulation;
import timeslice.simulation.record.Recording;
import timeslice.ui.model.document.Document;

/** The search for a bug in the program, and the schedule of it that is shown. */
public final class Search {
  private static final long PROGRESS_PERIOD = TimeUnit.MILLISECONDS.toNanos(100);

  private final Workspace workspace;
  private final Budget budget;
  private final Document document;
  private final BooleanProperty open = new SimpleBooleanProperty();
  private final ObjectProperty<@Nullable SearchStatus> progress = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable Exploration> result = new SimpleObjectProperty<>();
  private @Nullable Task<?> task;
  private List<Object> searched = List.of();

  /** Counts the searches, so that a late result from an earlier one is ignored. */
  private int latest;

  Search(Workspace workspace, Budget budget) {
    this.budget = budget;
    this.workspace = workspace;
    document = workspace.document();
    document.onOpen(this::hide);
    workspace.kind().addListener((property, old, kind) -> hide());
  }

  public ReadOnlyBooleanProperty open() {
    return open;
  }

  /** Null unless a search is under way. */
  public ReadOnlyObjectProperty<@Nullable SearchStatus> progress() {
    return progress;
  }

  public ReadOnlyObjectProperty<@Nullable Exploration> result() {
    return result;
  }

  /** Whether the program, its arguments or its input have been edited since. */
  public boolean isStale() {
    Setup setup = document.review().setup();
    return setup == null || !contents(setup).equals(searched);
  }

  /**
   * All that a search depends on. A save renames the files and compiles them again, but keeps this.
   */
  private List<Object> contents(Setup setup) {
    Launch launch = setup.launch();
    return launch == null
        ? List.of()
        : List.of(
            launch.executable().sources().stream()
                .map(file -> List.of(file.text(), file.options()))
                .toList(),
            document.files().stream().map(document::code).collect(Collectors.toSet()),
            launch.arguments(),
            launch.input(),
            launch.signals(),
            launch.keepGoing());
  }

  public void start() {
    if (!document.draft().isProgram()) {
      workspace.messages().tell("Find a bug is for programs. Open a .c file that has a main.");
      return;
    }
    follow("");
    Setup setup = document.review().setup();
    if (setup == null) {
      workspace.messages().tell("Fix the program to search it: " + document.review().obstacle());
      return;
    }
    forget();
    searched = contents(setup);
    progress.set(new SearchStatus(0, 0, 0));
    open.set(true);
    int number = latest;
    task =
        workspace
            .background()
            .start("Searching", reached -> explore(setup, number, reached), found -> {});
  }

  /** It delivers its result itself, since a cancelled search also has one. */
  private Exploration explore(Setup setup, int number, Progress reached) {
    AtomicLong told = new AtomicLong(System.nanoTime());
    Exploration found =
        Explorer.explore(
            setup,
            budget,
            now -> {
              if (System.nanoTime() - told.get() > PROGRESS_PERIOD) {
                told.set(System.nanoTime());
                later(number, () -> progress.set((SearchStatus) now));
              }
              return reached.goOn(now);
            });
    later(number, () -> finish(found));
    return found;
  }

  private void later(int number, Runnable action) {
    Platform.runLater(
        () -> {
          if (number == latest) {
            action.run();
          }
        });
  }

  private void finish(Exploration found) {
    progress.set(null);
    result.set(found);
    if (!found.findings().isEmpty() && !isStale()) {
      show(found.findings().get(0));
    }
  }

  /** What has been found so far is still listed. */
  public void cancel() {
    if (task != null) {
      task.cancel();
    }
  }

  /** The policy decides again. */
  public void close() {
    hide();
    follow("");
  }

  private void hide() {
    forget();
    open.set(false);
  }

  private void forget() {
    latest++;
    cancel();
    progress.set(null);
    result.set(null);
  }

  /** Draws its run, and goes to the instant at which it fails. */
  public void show(Bug bug) {
    follow(bug.witness().schedule());
    workspace.loader().showAll(() -> spot(bug));
  }

  public void show(Outcome outcome) {
    follow(outcome.witness().schedule());
    workspace.loader().showAll();
  }

  public boolean isFollowed(Witness witness) {
    return document.draft().top().get(Key.SCHEDULE).equals(witness.schedule());
  }

  private void follow(String schedule) {
    Draft draft = document.draft();
    if (!draft.top().get(Key.SCHEDULE).equals(schedule)) {
      document.edit(draft.withTop(draft.top().with(Key.SCHEDULE, schedule)));
    }
  }

  private void spot(Bug bug) {
    Recording recording = workspace.player().recording();

    List<Finding> findings = recording.simulation().code().findings();
    findings.stream()
        .filter(found -> found.kind() == bug.kind())
        .max(Comparator.comparing(found -> found.places().equals(bug.places())))
        .ifPresent(
            found ->
                workspace.show(
                    new Spot(
                        found.time(),
                        found.places(),
                        stoppedAt(recording),
                        recording.end() > 10 * found.time(),
                        found.kind() == Finding.Kind.DEADLOCK)));
  }

  private static Finding.@Nullable Place stoppedAt(Recording recording) {
    Event.Preempted fatal = recording.fatalSwitch();
    if (fatal == null) {
      return null;
    }
    Simulation then = new Simulation(recording.simulation().setup());
    then.runUntil(fatal.time());
    SourceLine line = then.code().line(requireNonNull(then.thread(fatal.thread().tid())));
    return line == null ? null : new Finding.Place(line.file(), line.line(), fatal.thread());
  }
}
