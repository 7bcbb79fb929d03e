package timeslice.ui.kit;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.controlsfx.control.textfield.CustomTextField;
import org.controlsfx.control.textfield.TextFields;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small builders that give every pane the same look. */
public final class Kit {
  private static final Map<Integer, Background> DOTS = new HashMap<>();

  private Kit() {}

  public static Label label(String text, String... styles) {
    Label label = styled(new Label(text), styles);
    label.setMnemonicParsing(false);
    return label;
  }

  /** A label that wraps, and is never cut short. */
  public static Label paragraph(String text, String... styles) {
    Label label = label(text, styles);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  public static <T extends Node> T styled(T node, String... styles) {
    node.getStyleClass().addAll(styles);
    return node;
  }

  public static <T extends Node> T named(String id, T node) {
    node.setId(id);
    return node;
  }

  /** Gives a control its tooltip and its accessible text. */
  public static <T extends Control> T explained(T control, String name, String help) {
    Tooltip tooltip = new Tooltip(help);
    tooltip.setShowDelay(Duration.millis(450));
    tooltip.setHideDelay(Duration.ZERO);
    tooltip.setShowDuration(Duration.seconds(30));
    control.setTooltip(tooltip);
    control.setAccessibleText(name);
    control.setAccessibleHelp(help);
    return control;
  }

  public static Button iconButton(Feather icon, String help, Runnable action) {
    return explained(styled(button("", icon, help, action), "flat", "icon-only"), help, help);
  }

  public static Button button(String text, Feather icon, String help, Runnable action) {
    Button button = explained(new Button(text, new FontIcon(icon)), text, help);
    button.setOnAction(event -> action.run());
    button.setMinWidth(Region.USE_PREF_SIZE);
    return button;
  }

  public static HBox row(Node... nodes) {
    return styled(new HBox(nodes), "row");
  }

  /** Takes the spare room in a row or a column. */
  public static <T extends Node> T growing(T node) {
    HBox.setHgrow(node, Priority.ALWAYS);
    VBox.setVgrow(node, Priority.ALWAYS);
    return node;
  }

  public static <T extends Region> T unshrinking(T region) {
    region.setMinWidth(Region.USE_PREF_SIZE);
    return region;
  }

  public static Region spacer() {
    return growing(new Region());
  }

  /** A hidden node takes no room. */
  public static void show(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  public static void mark(Node node, String pseudoClass, boolean on) {
    node.pseudoClassStateChanged(PseudoClass.getPseudoClass(pseudoClass), on);
  }

  public static Label placeholder(String text) {
    return paragraph(text, "placeholder-text");
  }

  /** Scrolls up and down only. */
  public static ScrollPane scrolling(Region content) {
    ScrollPane pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return pane;
  }

  /** Lets the keyboard scroll a pane that has no control of its own to focus. */
  public static ScrollPane readable(ScrollPane pane, String name) {
    pane.setFocusTraversable(true);
    pane.setAccessibleText(name);
    // By default, Page Up and Page Down scroll only one line.
    pane.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          double page = pane.getViewportBounds().getHeight();
          double hidden = pane.getContent().getLayoutBounds().getHeight() - page;
          int pages =
              event.getCode() == KeyCode.PAGE_DOWN
                  ? 1
                  : event.getCode() == KeyCode.PAGE_UP ? -1 : 0;
          if (pages != 0 && hidden > 0 && pane.isFocused()) {
            pane.setVvalue(
                Math.max(0, Math.min(1, pane.getVvalue() + pages * 0.9 * page / hidden)));
            event.consume();
          }
        });
    return pane;
  }

  public static Button smallButton(
      String id, String text, Feather icon, String help, Runnable action) {
    return named(id, styled(button(text, icon, help, action), "small"));
  }

  /** A field that is searched as it is typed in. */
  public static CustomTextField searchField(String id, String prompt) {
    CustomTextField field = named(id, (CustomTextField) TextFields.createClearableTextField());
    field.setLeft(new FontIcon(Feather.SEARCH));
    field.setPromptText(prompt);
    field.setAccessibleText(prompt);
    return field;
  }

  /** For a list that is picked from, and never typed into. */
  public static <T> StringConverter<T> naming(Function<T, String> name) {
    return new StringConverter<>() {
      @Override
      public String toString(@Nullable T item) {
        return item == null ? "" : name.apply(item);
      }

      @Override
      public @Nullable T fromString(String text) {
        return null;
      }
    };
  }

  public static Tab tab(String title, String help, Node content) {
    Tab tab = new Tab(title, content);
    tab.setId("tab-" + title.toLowerCase(Locale.ROOT));
    tab.setClosable(false);
    tab.setTooltip(new Tooltip(help));
    return tab;
  }

  /**
   * Scrolls the nearest scroll pane as little as it takes to show the node, or at least its top.
   */
  public static void scrollTo(Node node) {
    Node above = node.getParent();
    while (above != null && !(above instanceof ScrollPane)) {
      above = above.getParent();
    }
    if (above instanceof ScrollPane pane) {
      Bounds place = pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
      double visible = pane.getViewportBounds().getHeight();
      double hidden = pane.getContent().getLayoutBounds().getHeight() - visible;
      if (hidden > 0) {
        pane.setVvalue(
            Math.min(
                1,
                Math.min(
                        place.getMinY(),
                        Math.max(pane.getVvalue() * hidden, place.getMaxY() - visible))
                    / hidden));
      }
    }
  }

  /** Whether a pane is on the screen, and so worth redrawing. */
  public static boolean inView(Node pane) {
    for (Node node = pane; node != null; node = node.getParent()) {
      if (!node.isVisible()) {
        return false;
      }
    }
    return pane.getScene() != null;
  }

  public static Color colour(int argb) {
    return Color.rgb(argb >> 16 & 0xff, argb >> 8 & 0xff, argb & 0xff, (argb >>> 24) / 255.0);
  }

  /** The dot that stands for a thread. */
  public static Region dot(int argb) {
    Region dot = styled(new Region(), "dot");
    paint(dot, argb);
    return dot;
  }

  public static void paint(Region dot, int argb) {
    // The same object for the same colour, so that JavaFX sees that nothing has changed.
    dot.setBackground(
        DOTS.computeIfAbsent(
            argb,
            key ->
                new Background(new BackgroundFill(colour(key), new CornerRadii(50, true), null))));
  }

  public static void copy(String text) {
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
  }

  /** Esc does this, wherever in the node the focus is. */
  public static void onEscape(Node node, Runnable action) {
    node.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            action.run();
            event.consume();
          }
        });
  }
}
