package timeslice.ui.frame;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Workspace;
import timeslice.ui.model.files.FileActions;

/** Offers the C files beside a scenario as replacements for the built-in library. */
final class LibraryOffer extends HBox {
  private static final int MOST_BUTTONS = 4;

  private final Workspace workspace;
  private final FlowPane files = Kit.styled(new FlowPane(), "chips");

  private boolean dismissed;

  LibraryOffer(Workspace workspace) {
    this.workspace = workspace;
    setId("library-offer");
    getStyleClass().addAll("row", "offer");
    files.setPrefWrapLength(0);
    getChildren()
        .addAll(
            Kit.unshrinking(Kit.label("The built-in library is running. Run your own instead:")),
            Kit.growing(files),
            Kit.iconButton(
                Feather.X,
                "Keep the built-in library",
                () -> {
                  dismissed = true;
                  show();
                }));
    workspace.document().onOpen(() -> dismissed = false);
    workspace.document().onChange(this::show);
  }

  private void show() {
    FileActions fileActions = workspace.fileActions();

    List<Path> found = dismissed ? List.of() : fileActions.otherLibraries();
    files.getChildren().clear();
    found.stream()
        .limit(MOST_BUTTONS)
        .forEach(
            file ->
                add(
                    Words.printable(String.valueOf(file.getFileName())),
                    () -> fileActions.useLibrary(file)));
    if (found.size() > MOST_BUTTONS) {
      add("Another…", fileActions::chooseLibrary);
    }
    Kit.show(this, !found.isEmpty());
  }

  private void add(String name, Runnable choose) {
    Button button =
        Kit.styled(
            Kit.button(name, Feather.FILE_TEXT, "Use this C file as the library", choose), "small");
    button.setMnemonicParsing(false);
    files.getChildren().add(button);
  }
}
