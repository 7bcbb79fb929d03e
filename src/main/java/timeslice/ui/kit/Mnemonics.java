package timeslice.ui.kit;

import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The letters by which Alt opens a menu, and which then pick an item of it. */
public final class Mnemonics {
  /** Whether the latest key has picked an item, and so must not be typed too. */
  private boolean picked;

  private Mnemonics() {}

  public static void install(MenuBar bar, Scene scene) {
    Mnemonics letters = new Mnemonics();
    bar.getMenus().forEach(letters::assign);
    BooleanSupplier open = () -> bar.getMenus().stream().anyMatch(Menu::isShowing);
    scene.addEventFilter(KeyEvent.KEY_PRESSED, press -> letters.picked = false);
    scene.addEventFilter(
        KeyEvent.KEY_TYPED,
        typed -> {
          if (letters.picked || open.getAsBoolean()) {
            typed.consume();
          }
        });
    // If Alt is let go before the letter, JavaFX takes it for Alt alone, and closes the menu again.
    scene.addEventFilter(
        KeyEvent.KEY_RELEASED,
        release -> {
          if (release.getCode() == KeyCode.ALT && open.getAsBoolean()) {
            release.consume();
          }
        });
  }

  /** Outside Windows, JavaFX wants Alt with an item's letter, and Alt closes the menu. */
  private void answerTo(char letter, MenuItem item) {
    KeyEvent enter =
        new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false);
    item.parentPopupProperty()
        .subscribe(
            popup -> {
              if (popup != null) {
                popup.addEventFilter(
                    KeyEvent.KEY_PRESSED,
                    press -> {
                      Node row = item.getStyleableNode();
                      if (row != null
                          && !item.isDisable()
                          && !press.isShortcutDown()
                          && !press.isConsumed()
                          && press.getCode().getName().equalsIgnoreCase(String.valueOf(letter))) {
                        press.consume();
                        row.requestFocus();
                        row.fireEvent(enter);
                        picked = true;
                      }
                    });
              }
            });
  }

  /** Gives each item the first letter that is still free, a word's first if possible. */
  private void assign(Menu menu) {
    Set<Character> taken = new HashSet<>();
    for (MenuItem item : menu.getItems()) {
      String text = item.getText();
      if (text == null || !item.isMnemonicParsing()) {
        continue;
      }
      IntStream starts =
          IntStream.range(0, text.length()).filter(i -> i == 0 || text.charAt(i - 1) == ' ');
      for (int i : IntStream.concat(starts, IntStream.range(0, text.length())).toArray()) {
        char letter = text.charAt(i);
        if (Character.isLetter(letter) && taken.add(Character.toLowerCase(letter))) {
          answerTo(letter, item);
          item.setText(text.substring(0, i) + "_" + text.substring(i));
          break;
        }
      }
      if (item instanceof Menu inner) {
        assign(inner);
      }
    }
  }

  public static String plain(MenuItem item) {
    return item.getText().replace("_", "");
  }
}
