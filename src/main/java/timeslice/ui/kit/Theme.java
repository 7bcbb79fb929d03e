package timeslice.ui.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import timeslice.ui.model.service.Preferences;

/** The theme, the fonts and the text size, for the window and its dialogs. */
public final class Theme {
  private static final double TEXT_SIZE = 13;
  private static final List<String> FONTS =
      List.of(
          "inter/Inter-Regular.otf",
          "inter/Inter-Bold.otf",
          "jetbrains_mono/JetBrainsMono-Regular.ttf");

  private Theme() {}

  /** Keeps the scene in step with the preferences. */
  public static void follow(Preferences preferences, Scene scene) {
    for (String font : FONTS) {
      Font.loadFont(
          Theme.class.getResourceAsStream("/com/formdev/flatlaf/fonts/" + font), TEXT_SIZE);
    }
    preferences.dark().addListener((property, old, value) -> apply(preferences, scene));
    preferences.textScale().addListener((property, old, value) -> apply(preferences, scene));
    apply(preferences, scene);
  }

  private static void apply(Preferences preferences, Scene scene) {
    boolean dark = preferences.dark().get();
    Application.setUserAgentStylesheet(
        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    String own = Theme.class.getResource("/timeslice/ui/timeslice.css").toExternalForm();
    scene.getStylesheets().setAll(own, sizes(preferences.textScale().get()));
    Kit.mark(scene.getRoot(), "dark", dark);
  }

  /** Icons and rows cannot be sized in em, so their sizes are written out. */
  private static String sizes(double scale) {
    String css =
        String.format(
            Locale.ROOT,
            ".root { -fx-font-size: %.1fpx; } .ikonli-font-icon { -fx-icon-size: %dpx; }"
                + " .table-view, .thread-list { -fx-fixed-cell-size: %dpx; }",
            TEXT_SIZE * scale,
            Math.round(15 * scale),
            Math.round(23 * scale));
    return "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(UTF_8));
  }
}
