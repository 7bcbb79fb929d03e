package timeslice.ui.code;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;

/** Below the code: the problem on the caret's line, or else the first error. */
final class ProblemBar extends HBox {
  private final Label message = Kit.named("code-error", Kit.paragraph(""));
  private final Label count =
      Kit.named("problem-count", Kit.unshrinking(Kit.label("", "small-text")));
  private @Nullable CodeProblem shown;

  ProblemBar(Consumer<CodeProblem> goTo) {
    getStyleClass().addAll("row", "code-error");
    message.setMaxWidth(Double.MAX_VALUE);
    setMinHeight(USE_PREF_SIZE);
    getChildren().addAll(Kit.growing(message), count);
    Kit.explained(count, "Problems", "Shift+F8 goes to the next error or warning");
    setOnMouseClicked(
        event -> {
          if (shown != null) {
            goTo.accept(shown);
          }
        });
  }

  /** The failure is why the code cannot run, and is shown if the compiler has no error. */
  void show(List<CodeProblem> problems, String file, int line, String failure) {
    shown =
        Stream.concat(
                problems.stream().filter(each -> each.file().equals(file) && each.line() == line),
                problems.stream().filter(CodeProblem::error))
            .findFirst()
            .orElse(null);
    message.setText(Words.printable(shown == null ? failure : shown.describe(file)));
    long errors = problems.stream().filter(CodeProblem::error).count();
    long warnings = problems.size() - errors;
    count.setText(
        problems.size() < 2
            ? ""
            : (errors == 0 ? "" : Words.count(errors, "error"))
                + (errors > 0 && warnings > 0 ? ", " : "")
                + (warnings == 0 ? "" : Words.count(warnings, "warning")));
    Kit.mark(this, "warning", shown != null && !shown.error());
    Kit.show(message, !message.getText().isEmpty());
    Kit.show(this, message.isVisible());
  }
}
