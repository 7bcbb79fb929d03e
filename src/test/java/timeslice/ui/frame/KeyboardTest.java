package timeslice.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import timeslice.ui.kit.Kit;
import timeslice.ui.kit.Mnemonics;

class KeyboardTest extends WindowFixture {
  @ParameterizedTest
  @CsvSource({"F, File", "E, Edit", "R, Run", "V, View", "X, Examples", "H, Help"})
  void altOpensAMenu(KeyCode letter, String title) {
    push(KeyCode.ALT, letter);

    assertThat(window.menus.getMenus())
        .filteredOn(Menu::isShowing)
        .map(Mnemonics::plain)
        .containsExactly(title);
    type(KeyCode.ESCAPE);
  }

  @Test
  void noTwoActionsShareAKey() {
    for (Menu menu : window.menus.getMenus()) {
      assertThat(
              menu.getItems().stream()
                  .filter(item -> item.getText() != null && item.getText().contains("_"))
                  .map(KeyboardTest::letter))
          .isNotEmpty()
          .doesNotHaveDuplicates();
    }
    assertThat(
            window.menus.getMenus().stream()
                .flatMap(KeyboardTest::within)
                .map(MenuItem::getAccelerator)
                .filter(Objects::nonNull))
        .doesNotHaveDuplicates();
  }

  private static Stream<MenuItem> within(MenuItem item) {
    return item instanceof Menu menu
        ? menu.getItems().stream().flatMap(KeyboardTest::within)
        : Stream.of(item);
  }

  private static String letter(MenuItem item) {
    return item.getText().replaceFirst(".*_(.).*", "$1").toUpperCase(Locale.ROOT);
  }

  @Test
  void anItemsLetterPicksItFromAnOpenMenu() {
    clickOn("#field-name");
    push(KeyCode.ALT, KeyCode.V).type(KeyCode.C);

    assertThat(inView("#compare")).isTrue();
    assertThat(workspace.document().unsaved()).isFalse();
  }

  @Test
  void aListDoesNotKeepTheGallerysKey() {
    clickOn("#threads").type(KeyCode.F2);

    assertThat(inView("#gallery")).isTrue();
  }

  @Test
  void helpScrollsByKeyboard() {
    menu("Shortcuts");
    ScrollPane help = lookup(".help").query();
    targetWindow(help).type(KeyCode.PAGE_DOWN);

    assertThat(help.getVvalue()).isGreaterThan(0.2);
    type(KeyCode.ESCAPE);
  }

  @ParameterizedTest
  @CsvSource({
    "events, Restart",
    "convoy, Compare policies",
    "convoy, Practise",
    "race, Find in the code",
    "lost-update, Be the scheduler",
    "events, Gallery"
  })
  void tabGoesRoundControlsThatEachHaveANameAndShowTheFocus(String lesson, String action) {
    lesson(lesson);
    goTo(0);
    menu(action);
    Set<Node> reached = new LinkedHashSet<>();
    Node focus =
        lookup(".transport #play")
            .tryQuery()
            .filter(Kit::inView)
            .orElse(stage.getScene().getFocusOwner());
    interact(focus::requestFocus);
    // In the editor, which comes last, Tab is a character.
    while (reached.add(focus) && !(focus instanceof CodeArea)) {
      type(KeyCode.TAB);
      focus = stage.getScene().getFocusOwner();
      if (focus instanceof ButtonBase button) {
        interact(button::applyCss);
        assertThat(button.getBorder().getStrokes().get(0).getWidths().getTop())
            .as("%s", button)
            .isEqualTo(2);
      }
    }

    assertThat(reached).hasSizeGreaterThan(5).filteredOn(node -> !hasName(node)).isEmpty();
    assertThat(lookup(".transport .button").<Node>queryAll())
        .filteredOn(Kit::inView)
        .allMatch(reached::contains);
  }

  private static boolean hasName(Node node) {
    String name =
        node.getAccessibleText() == null && node instanceof Labeled label
            ? label.getText()
            : node.getAccessibleText();
    return name != null && !name.isBlank();
  }
}
