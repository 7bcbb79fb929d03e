package timeslice.ui.code;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.document.Document;

/** A tab for each file. The tabs hold nothing, since one editor below them shows every file. */
final class FileTabs extends TabPane {
  private final Document document;
  private List<String> names = List.of();
  private boolean updating;

  FileTabs(Document document, Consumer<String> turnTo, Runnable rename) {
    this.document = document;
    setId("code-files");
    setAccessibleText("The program's files");
    setMinSize(0, USE_PREF_SIZE);
    setPrefWidth(0);
    getSelectionModel()
        .selectedIndexProperty()
        .addListener(
            (property, old, index) -> {
              if (!updating && index.intValue() >= 0) {
                turnTo.accept(names.get(index.intValue()));
              }
            });
    setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2) {
            rename.run();
          }
        });
  }

  void show(String file, List<CodeProblem> problems) {
    updating = true;
    if (!names.equals(document.files())) {
      names = document.files();
      getTabs().setAll(names.stream().map(name -> Kit.tab(name, "", new Region())).toList());
    }
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Tab tab = getTabs().get(i);
      tab.setText(
          Words.printable(name.isEmpty() ? document.source().name() : name)
              + (document.isUnsaved(name) ? " •" : ""));
      tab.getTooltip().setText(Words.printable(document.label(name)));
      boolean wrong = problems.stream().anyMatch(each -> each.error() && each.file().equals(name));
      tab.setGraphic(wrong ? Kit.styled(new FontIcon(Feather.X_CIRCLE), "error-mark") : null);
    }
    getSelectionModel().select(names.indexOf(file));
    updating = false;
  }
}
