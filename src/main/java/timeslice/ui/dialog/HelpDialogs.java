package timeslice.ui.dialog;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import timeslice.simulation.Setup;
import timeslice.ui.kit.Kit;
import timeslice.ui.kit.Mnemonics;
import timeslice.ui.platform.HostPlatform;

/** The rules in force, the shortcuts, and About. */
public final class HelpDialogs {
  private record Gesture(String action, String keys) {}

  private static final String CONTROL = HostPlatform.current().isMac() ? "⌘" : "Ctrl";
  private static final List<Gesture> GESTURES =
      List.of(
          new Gesture("Play or pause, outside a field", "Space"),
          new Gesture("Zoom the chart at the pointer", CONTROL + "+wheel, or pinch"),
          new Gesture("Pan the chart", "Drag, or Shift+← →"),
          new Gesture("Move the playhead", "Drag it, click a slice, or ← →"),
          new Gesture("Select a thread in the chart", "↑ ↓"),
          new Gesture("Indent or unindent the selected lines", "Tab, Shift+Tab"),
          new Gesture(
              "Go to a line, from the code",
              (HostPlatform.current().isMac() ? "⌘" : "Ctrl") + "+G"),
          new Gesture(
              "Go to a name's definition",
              (HostPlatform.current().isMac() ? "⌘" : "Ctrl") + "+click"),
          new Gesture("See a variable's value", "Point at its name in the code"),
          new Gesture("Leave a field or the code", "Esc"),
          new Gesture("Step and go back, while presenting", "Page Down, Page Up"),
          new Gesture("Go to a variable's last write", "Click it, or Enter"),
          new Gesture("Unfold a variable", "Click its arrow, or → ←"));

  private HelpDialogs() {}

  public static void showRules(FxDialogs dialogs, Setup setup) {
    VBox text = Kit.styled(new VBox(), "dialog-body");
    for (Map.Entry<String, List<String>> topic : RulesInForce.of(setup).entrySet()) {
      text.getChildren().add(Kit.label(topic.getKey(), "heading"));
      topic.getValue().forEach(rule -> text.getChildren().add(Kit.paragraph(rule)));
    }
    show(dialogs, "The rules in force: " + setup.policyTitle(), text);
  }

  public static void showShortcuts(FxDialogs dialogs, MenuBar menus) {
    GridPane grid = Kit.styled(new GridPane(), "shortcuts");
    for (Menu menu : menus.getMenus()) {
      List<MenuItem> keyed =
          menu.getItems().stream()
              .flatMap(
                  item -> item instanceof Menu inner ? inner.getItems().stream() : Stream.of(item))
              .filter(item -> item.getAccelerator() != null)
              .toList();
      if (!keyed.isEmpty()) {
        grid.addRow(grid.getRowCount(), Kit.label(Mnemonics.plain(menu), "heading"));
      }
      keyed.forEach(item -> addRow(grid, name(item, menu), item.getAccelerator().getDisplayText()));
    }
    grid.addRow(grid.getRowCount(), Kit.label("Elsewhere", "heading"));
    GESTURES.forEach(gesture -> addRow(grid, gesture.action(), gesture.keys()));
    if (!HostPlatform.current().isWindows()) {
      addRow(grid, "Print the report on the terminal", "Ctrl+Z there");
    }
    show(dialogs, "Shortcuts", grid);
  }

  private static String name(MenuItem item, Menu top) {
    return (item.getParentMenu() == top ? "" : Mnemonics.plain(item.getParentMenu()) + " ▸ ")
        + Mnemonics.plain(item);
  }

  public static void showAbout(FxDialogs dialogs) {
    String about =
        "Shows how threads are scheduled. It includes the work of others, under these licences. The"
            + " licence files that they ship are in the jar, under META-INF/licenses.";
    VBox text = Kit.styled(new VBox(Kit.paragraph(about)), "dialog-body");
    for (Credit credit : Credit.all()) {
      Region licence = Kit.paragraph(credit.licence(), "heading");
      Region address = Kit.paragraph(credit.address(), "muted", "small-text");
      text.getChildren().add(new VBox(licence, Kit.paragraph(credit.works()), address));
    }
    String version = HelpDialogs.class.getPackage().getImplementationVersion();
    show(dialogs, version == null ? "Timeslice" : "Timeslice " + version, text);
  }

  private static void addRow(GridPane grid, String action, String keys) {
    grid.addRow(grid.getRowCount(), Kit.label(action), Kit.label(keys, "muted"));
  }

  private static void show(FxDialogs dialogs, String heading, Region content) {
    ScrollPane text = Kit.styled(Kit.readable(Kit.scrolling(content), heading), "help");
    Dialog<ButtonType> dialog = dialogs.dialog(heading, Kit.growing(text), "Close");
    dialog.setResizable(true);
    dialog.show();
    Platform.runLater(text::requestFocus);
  }
}
