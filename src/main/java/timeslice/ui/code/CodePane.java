package timeslice.ui.code;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.PlainTextChange;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import timeslice.c.lex.CompileError;
import timeslice.c.posix.Finding;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.ContextId;
import timeslice.kernel.event.SourceLine;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.kit.Pasting;
import timeslice.ui.model.Spot;
import timeslice.ui.model.Workspace;
import timeslice.ui.model.document.Document;

/** The library or a file of the program, to read and to edit, with each thread's place in it. */
public final class CodePane extends VBox {
  private static final int MOST_PLACES = 4;

  private final Workspace workspace;
  private final Document document;
  private final CodeArea area =
      Kit.named(
          "code",
          new CodeArea() {
            @Override
            public void paste() {
              String text = Pasting.text();
              if (!text.isEmpty()) {
                replaceSelection(text);
              }
            }
          });
  private final Gutter margin;
  private final FindBar finder = new FindBar(area);
  private final Label title = Kit.label("", "muted", "small-text");
  private final Label error = Kit.named("code-error", Kit.paragraph("", "code-error"));
  private final ComboBox<String> files =
      Kit.named(
          "code-files",
          Kit.explained(
              Kit.styled(new ComboBox<String>(), "files"), "File", "The program's files"));
  private final VBox places = Kit.named("places", Kit.styled(new VBox(), "places"));
  private String file = "";
  private boolean showing;
  private boolean turning;
  private int currentLine = -1;
  private @Nullable SourceLine lastPlace;
  private int selectedTid;
  private int selectedContext;
  private int errorLine;

  public CodePane(Workspace workspace) {
    this.workspace = workspace;
    document = workspace.document();
    margin = new Gutter(area, workspace, () -> file);
    files.setConverter(Kit.naming(name -> name.isEmpty() ? document.source().name() : name));
    files
        .valueProperty()
        .addListener(
            (property, old, name) -> {
              if (name != null && !showing) {
                turnTo(name);
              }
            });
    workspace.spot().addListener((property, old, spot) -> showPlaces());
    area.setParagraphGraphicFactory(margin);
    area.setAccessibleText("The C source. F9 sets a breakpoint, and Escape leaves the editor.");
    // The document keeps the one history, of form and code alike.
    area.setUndoManager(org.fxmisc.richtext.util.UndoUtils.noOpUndoManager());
    area.plainTextChanges().subscribe(this::changed);
    area.addEventFilter(KeyEvent.KEY_PRESSED, this::indent);
    error.setMaxWidth(Double.MAX_VALUE);
    error.setOnMouseClicked(event -> goToError());
    getChildren()
        .addAll(
            Kit.styled(
                Kit.row(
                    files,
                    title,
                    Kit.spacer(),
                    Kit.named(
                        "line-back",
                        Kit.iconButton(
                            Feather.ARROW_UP,
                            "Back one line (Shift+F10)",
                            workspace.debugger()::stepLineBack)),
                    Kit.named(
                        "line-step",
                        Kit.styled(
                            Kit.button(
                                "Step a line",
                                Feather.ARROW_DOWN,
                                "To the next line that any thread runs (F10)",
                                workspace.debugger()::stepLine),
                            "small",
                            "flat")),
                    Kit.iconButton(Feather.SEARCH, "Find in the code", this::find)),
                "bar",
                "code-bar"),
            finder,
            places,
            Kit.growing(new VirtualizedScrollPane<>(area)),
            error);
    document.onOpen(this::showFromTop);
    document.onChange(this::show);
    showPlaces();
    workspace.player().frames().nowAndThen(this::showThreads);
  }

  public void find() {
    finder.open();
  }

  /** On the line of the caret. */
  public void toggleBreakpoint() {
    margin.toggleBreakpoint(area.getCurrentParagraph() + 1);
  }

  private void indent(KeyEvent event) {
    if (event.getCode() == KeyCode.ENTER) {
      String before = area.getText(area.getCurrentParagraph()).substring(0, area.getCaretColumn());
      String indent = before.substring(0, before.length() - before.stripLeading().length());
      area.replaceSelection("\n" + indent + (before.stripTrailing().endsWith("{") ? "    " : ""));
      area.requestFollowCaret();
      event.consume();
    }
  }

  private void changed(PlainTextChange change) {
    moveBreakpoints(change);
    if (!showing) {
      document.typeCode(file, area.getText());
    }
  }

  /** A breakpoint stays with its statement as lines come and go above it. */
  private void moveBreakpoints(PlainTextChange change) {
    int removed = lineBreaks(change.getRemoved());
    int shift = lineBreaks(change.getInserted()) - removed;
    if (shift != 0 && !turning) {
      String before = area.getText(0, change.getPosition());
      int line = 1 + lineBreaks(before);
      int firstMoved = before.substring(before.lastIndexOf('\n') + 1).isBlank() ? line : line + 1;
      workspace.player().breakpoints().shift(new SourceLine(file, firstMoved), shift, line);
    }
  }

  private static int lineBreaks(String text) {
    return (int) text.chars().filter(character -> character == '\n').count();
  }

  private void turnTo(String another) {
    if (!another.equals(file) && document.files().contains(another)) {
      file = another;
      turning = true;
      show();
      turning = false;
      area.moveTo(0);
      area.showParagraphAtTop(0);
      area.setParagraphGraphicFactory(null);
      area.setParagraphGraphicFactory(margin);
    }
  }

  /** The lines of a race or a deadlock, side by side however far apart they are. */
  private void showPlaces() {
    places.getChildren().clear();
    for (Finding.Place place : spotted().stream().limit(MOST_PLACES).toList()) {
      String text = document.line(new SourceLine(place.file(), place.line()));
      ContextId lane =
          workspace
              .player()
              .recording()
              .contexts()
              .laneAt(place.thread(), requireNonNull(workspace.spot().get()).time());
      String name = lane != null && lane.isMade() ? lane.name() : place.thread().name();
      HBox row =
          Kit.row(
              Kit.dot(workspace.palette().colour(lane, place.thread())),
              Kit.unshrinking(Kit.label(Words.printable(name), "chip-name")),
              Kit.unshrinking(
                  Kit.label(Words.printable(place.file()) + ":" + place.line(), "muted")),
              Kit.label(Words.printable(text), "place-code"));
      if (places.getChildren().isEmpty()
          && requireNonNull(workspace.spot().get()).stopped() != null) {
        row.getChildren().add(0, Kit.unshrinking(Kit.label("fatal switch", "fatal")));
      }
      row.setOnMouseClicked(
          event -> {
            workspace.selectedTid().set(place.thread().tid());
            turnTo(place.file());
            reveal(place.line());
          });
      places.getChildren().add(row);
    }
    Kit.show(places, !spotted().isEmpty());
    spotted().stream()
        .reduce((first, last) -> last)
        .ifPresent(
            place -> {
              turnTo(place.file());
              Platform.runLater(() -> reveal(place.line()));
            });
    styleLines();
  }

  private List<Finding.Place> spotted() {
    Spot spot = workspace.spot().get();
    return spot == null
        ? List.of()
        : Stream.concat(
                Stream.ofNullable(spot.stopped()),
                spot.isDeadlock() ? Stream.empty() : spot.places().stream())
            .toList();
  }

  private void showFromTop() {
    file = document.files().stream().findFirst().orElse("");
    showing = true;
    area.replaceText(document.code(file));
    showing = false;
    area.moveTo(0);
    area.showParagraphAtTop(0);
    currentLine = -1;
  }

  private void show() {
    List<String> names = document.files();
    boolean gone = !names.contains(file);
    file = !gone ? file : names.isEmpty() ? "" : names.get(0);
    title.setText(Words.printable(document.label(file)));
    showing = true;
    if (!names.equals(files.getItems())) {
      files.getItems().setAll(names);
    }
    files.setValue(file);
    Kit.show(files, names.size() > 1);
    area.setEditable(!names.isEmpty());
    if (!document.code(file).equals(area.getText())) {
      turning |= gone;
      replaceText(document.code(file));
      turning &= !gone;
    }
    showing = false;

    CompileError failure = document.compileError();
    boolean here = failure != null && document.fileOf(failure).equals(file);
    errorLine = failure != null && here ? failure.line() : 0;
    error.setText(
        Words.printable(
            failure == null
                ? document.review().libraryFailure()
                : (here ? "Line " : failure.file() + ", line ")
                    + failure.line()
                    + ", column "
                    + failure.column()
                    + ": "
                    + failure.problem()));
    Kit.show(error, !error.getText().isEmpty());
    // The editor is still notifying its listeners of this change.
    Platform.runLater(this::restyle);
  }

  /** Replaces only the part that differs, so that an undo keeps the caret near it. */
  private void replaceText(String text) {
    String old = area.getText();
    int shorter = Math.min(old.length(), text.length());
    int head = 0;
    while (head < shorter && old.charAt(head) == text.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < shorter - head
        && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
      tail++;
    }
    area.replaceText(head, old.length() - tail, text.substring(head, text.length() - tail));
    // In another file, the caret would scroll the current line out of view.
    if (!turning) {
      area.requestFollowCaret();
    }
  }

  private void restyle() {
    area.setStyleSpans(0, Highlighter.spans(area.getText()));
    styleLines();
  }

  private void styleLines() {
    List<Integer> spottedLines =
        spotted().stream()
            .filter(place -> place.file().equals(file))
            .map(Finding.Place::line)
            .toList();
    for (int line = 1; line <= area.getParagraphs().size(); line++) {
      List<String> style =
          line == errorLine || spottedLines.contains(line)
              ? List.of("wrong-line")
              : line == currentLine ? List.of("current-line") : List.of();
      if (!style.equals(List.copyOf(area.getParagraph(line - 1).getParagraphStyle()))) {
        area.setParagraphStyle(line - 1, style);
      }
    }
  }

  /** Puts the caret at the compiler's error, if there is one. */
  public void goToError() {
    CompileError failure = document.compileError();
    if (failure != null) {
      turnTo(document.fileOf(failure));
      int paragraph = Math.min(failure.line(), area.getParagraphs().size()) - 1;
      area.moveTo(
          paragraph,
          Math.max(0, Math.min(failure.column() - 1, area.getParagraphLength(paragraph))));
      area.requestFocus();
      reveal(paragraph + 1);
    }
  }

  private void showThreads() {
    if (!Kit.inView(this)) {
      currentLine = -1;
      return;
    }
    Tcb thread = VariablesPane.subject(workspace);
    SourceLine place = thread == null ? null : workspace.lineOf(thread);
    Map<ContextId, SourceLine> contexts = workspace.contextLines();
    int context = workspace.selectedContext().get();
    for (Map.Entry<ContextId, SourceLine> each : contexts.entrySet()) {
      place = each.getKey().id() == context ? each.getValue() : place;
    }
    boolean asked =
        currentLine < 0
            || selectedTid != workspace.selectedTid().get()
            || selectedContext != context;
    selectedTid = workspace.selectedTid().get();
    selectedContext = context;
    if (place != null
        && !place.equals(lastPlace)
        && (asked
            || workspace.player().atBreakpoint()
            || (!area.isFocused() && !workspace.player().isPlaying()))) {
      turnTo(place.file());
    }
    lastPlace = place;
    margin.mark(workspace.player().present().kernel().threads().all(), contexts);
    int line = place == null || !place.file().equals(file) ? 0 : place.line();
    if (line != currentLine || asked) {
      currentLine = line;
      styleLines();
      // Do not scroll while the user reads or types.
      if (line > 0
          && (asked
              || workspace.player().atBreakpoint()
              || (!area.isFocused() && !workspace.player().isPlaying()))) {
        reveal(line);
      }
    }
  }

  private void reveal(int line) {
    if (area.getHeight() == 0
        || area.allParToVisibleParIndex(Math.min(line, area.getParagraphs().size() - 1)).isEmpty()
        || area.allParToVisibleParIndex(Math.max(0, line - 2)).isEmpty()) {
      area.showParagraphAtTop(Math.max(0, line - 4));
    }
  }
}
