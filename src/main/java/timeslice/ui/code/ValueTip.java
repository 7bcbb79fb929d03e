package timeslice.ui.code;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import timeslice.c.StackFrame;
import timeslice.c.Variable;
import timeslice.kernel.Tcb;
import timeslice.simulation.Simulation;
import timeslice.text.Words;
import timeslice.ui.code.editing.CodeText;
import timeslice.ui.code.editing.Definitions;
import timeslice.ui.model.Workspace;

/** Shows the present value of the name under the pointer. */
final class ValueTip {
  private static final int MOST_THREADS = 8;

  private final Workspace workspace;
  private final CodeEditor editor;
  private final Supplier<String> file;
  private final Tooltip tip = new Tooltip();

  ValueTip(Workspace workspace, CodeEditor editor, Supplier<String> file) {
    this.workspace = workspace;
    this.editor = editor;
    this.file = file;
    tip.setId("value-tip");
    tip.getStyleClass().add("place-code");
    tip.setConsumeAutoHidingEvents(false);
  }

  void install() {
    editor.setMouseOverTextDelay(Duration.ofMillis(400));
    editor.addEventHandler(
        MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN,
        event -> {
          tip.setText(String.join("\n", values(event.getCharacterIndex())));
          if (!tip.getText().isEmpty()) {
            tip.show(
                editor, event.getScreenPosition().getX(), event.getScreenPosition().getY() + 12);
          }
        });
    editor.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> tip.hide());
    editor.addEventFilter(KeyEvent.KEY_PRESSED, event -> tip.hide());
    workspace.player().onMove(tip::hide);
  }

  /** One line for a global, and for a local one line for each thread that has it in scope. */
  private List<String> values(int position) {
    CodeText source = editor.source();
    List<Integer> path =
        position >= editor.getLength() || source.wordEnd(position) == position
            ? List.of()
            : source.memberPath(position);
    // While the code has an error, the run in view is that of an earlier text.
    if (path.isEmpty() || workspace.document().review().setup() == null) {
      return List.of();
    }
    List<String> names = path.stream().map(source::nameAt).toList();
    String written = editor.getText(path.get(0), source.wordEnd(position));
    Simulation present = workspace.player().present();
    Tcb subject = VariablesPane.subject(workspace);
    int declared = Definitions.local(source, names.get(0), path.get(0));
    if (declared < 0) {
      return describe(present.code().globals(subject == null ? 0 : subject.tid()), names, written)
          .stream()
          .toList();
    }
    String function = source.functionAt(path.get(0));
    List<String> lines =
        present.kernel().threads().all().stream()
            .filter(thread -> VariablesPane.hasPlace(present.code(), thread))
            .sorted(Comparator.comparing(thread -> thread != subject))
            .flatMap(
                thread ->
                    present.code().stack(thread).stream()
                        .filter(frame -> frame.function().equals(function))
                        .limit(1)
                        .filter(frame -> sees(frame, names.get(0), declared))
                        .flatMap(frame -> describe(frame.locals(), names, written).stream())
                        .map(line -> Words.printable(thread.name()) + ": " + line))
            .limit(MOST_THREADS)
            .toList();
    return lines.isEmpty() ? List.of("No thread has " + written + " in scope now.") : lines;
  }

  /** Two loops of one function may each have a counter of this name. */
  private boolean sees(StackFrame frame, String name, int declared) {
    return (file.get().isEmpty() || frame.file().equals(file.get()))
        && Definitions.local(
                editor.source(), name, editor.positionOf(frame.line(), Integer.MAX_VALUE) - 1)
            == declared;
  }

  private static Optional<String> describe(
      List<Variable> variables, List<String> names, String written) {
    Optional<Variable> found = named(variables, names.get(0));
    for (String member : names.subList(1, names.size())) {
      found =
          found.flatMap(
              whole ->
                  named(whole.parts(), member)
                      .or(
                          () ->
                              named(whole.parts(), "[0]")
                                  .flatMap(first -> named(first.parts(), member))));
    }
    return found.map(
        variable ->
            Words.printable(
                names.size() == 1 ? variable.toString() : written + " = " + variable.value()));
  }

  private static Optional<Variable> named(List<Variable> variables, String name) {
    return variables.stream().filter(variable -> variable.name().equals(name)).findFirst();
  }
}
