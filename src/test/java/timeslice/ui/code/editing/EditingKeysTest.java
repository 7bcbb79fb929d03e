package timeslice.ui.code.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In these texts, | is the caret and ^ is the other end of the selection. */
class EditingKeysTest {
  private static String after(String marked, Function<EditingKeys, Edit> key) {
    String text = marked.replaceAll("[|^]", "");
    int caret = marked.replace("^", "").indexOf('|');
    int anchor = marked.contains("^") ? marked.replace("|", "").indexOf('^') : caret;
    Edit edit = key.apply(new EditingKeys(new CodeText(text), anchor, caret));
    StringBuilder result =
        new StringBuilder(text)
            .replace(edit.start(), edit.end(), edit.text())
            .insert(edit.caret(), '|');
    if (edit.anchor() != edit.caret()) {
      result.insert(edit.anchor() + (edit.anchor() > edit.caret() ? 1 : 0), '^');
    }
    return result.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"    ", "  ", "\t"})
  void aProgramThatIsTypedWithNoIndentsFollowsTheFilesOwn(String unit) {
    String first = "void f(void) {\n" + unit + "g();\n}\n";
    String wanted =
        """
        /*
         * A { in a comment.
         */
        #define N 3
        struct s {
        >int a;
        };
        int v[] = {
        >1, 2,
        >3
        };
        int main(void)
        {
        >for (int i = 0; i < N; i++)
        >>if (i)
        >>>puts("{");
        >if (a &&
        >>b) {
        >>c = '}'; // {
        >} else if (d) {
        >>int w[] = {1, 2};
        >>e(1,
        >>>2);
        >} else
        >>f();

        >while (x)
        >{
        >>// Why.
        >>x--;
        >}
        >switch (y) {
        >>case 1:
        >>>y = a ? 1 : 2;
        >>>break;
        >>case 2: y++;
        >>>break;
        >>default:
        >>>break;
        >}
        >do {
        >>y--;
        >} while (y);
        >return 0;
        }
        """
            .replace(">", unit);
    String text = first + "|";
    for (char key : wanted.replaceAll("(?m)^\\h+", "").toCharArray()) {
      text = after(text, keys -> key == '\n' ? keys.enter() : keys.type(key));
    }
    assertThat(text).isEqualTo(first + wanted + "|");
  }

  @Test
  void enterOpensAPairOfBracesAndMovesALineDownWhole() {
    assertThat(after("  if (a) {|}", EditingKeys::enter)).isEqualTo("  if (a) {\n      |\n  }");
    assertThat(after("{\n|  a;", EditingKeys::enter)).isEqualTo("{\n\n|  a;");
  }

  @Test
  void tabIndentsTheSelectedLinesAndShiftTabTakesThatBack() {
    assertThat(after("^a;\n\nb;\n|c;", EditingKeys::tab)).isEqualTo("^    a;\n\n    b;\n|c;");
    assertThat(after("^    a;\n\n  b;\n|  c;", EditingKeys::unindent))
        .isEqualTo("^a;\n\nb;\n|  c;");
    assertThat(after("a;|", EditingKeys::tab)).isEqualTo("a;  |");
    assertThat(after("{\n\ta;\n|", EditingKeys::tab)).isEqualTo("{\n\ta;\n\t|");
    assertThat(after("      |a", EditingKeys::backspace)).isEqualTo("    |a");
  }

  @Test
  void aCommentIsToggled() {
    String commented = after("  a^;\n\n    b|;", EditingKeys::toggleComment);
    assertThat(commented).isEqualTo("  // a^;\n\n  //   b|;");
    assertThat(after(commented, EditingKeys::toggleComment)).isEqualTo("  a^;\n\n    b|;");
  }

  @Test
  void bracketsInLiteralsAndCommentsHaveNoPartner() {
    CodeText text = new CodeText("f(\")\" /* ) */, a[1]) {");
    assertThat(List.of(text.partner(1), text.partner(19), text.partner(3), text.partner(21)))
        .containsExactly(19, 1, -1, -1);
  }

  /** Here ^ is the definition. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "int f(int); int main() { return |f(1); } int ^f(int a) { return a; }",
        "int n; void f(int ^n) { { int n; } g(2 * n); |n++; }",
        "int ^n; void f(int n) { } void g() { for (int n = 0; ; ) { } h(a, n); |n++; }",
        "#define ^N 3\nint a[|N];",
        "struct s { int a, *^next; }; int next; void f() { p->|next = 0; }",
        "typedef struct { int a; } ^item; void f(|item *p);",
        "enum { A, ^B }; int x = |B;",
        "struct s *p; struct ^s { int a; }; struct |s q;",
        "void f() { pthread_t one = g(1, 2), ^two; join(one, |two); }",
        "void (*^run)(void); void f() { |run(); }"
      })
  void aDefinitionIsFound(String marked) {
    assertThat(
            Definitions.find(
                Map.of("a.c", marked.replaceAll("[|^]", "")),
                "a.c",
                marked.replace("^", "").indexOf('|')))
        .isEqualTo(new Definitions.Site("a.c", marked.replace("|", "").indexOf('^')));
  }
}
