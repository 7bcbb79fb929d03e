package timeslice.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.CompileWarning;
import timeslice.c.lex.SourceFile;

class ErrorRecoveryTest {
  private static CompileError failure(String text) {
    try {
      Executable.compile(List.of(new SourceFile("a.c", text)), (name, from, quoted) -> null);
    } catch (CompileError e) {
      return e;
    }
    throw new AssertionError("It compiled.");
  }

  /** Each line that must have an error is marked with a comment. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "int f(void) {\n"
            + " int a = 1 //!\n"
            + " int b = a;\n"
            + " return c; //!\n"
            + "}\n"
            + "int main(void) {\n"
            + " f(;//!\n"
            + " prinft(\"x\"); //!\n"
            + " return f();\n"
            + "}",
        "int main(void) {\n pthred_t t; //!\n t = 1;\n t++;\n return u; //!\n}",
        "typedef struct {\n"
            + " itn a; //!\n"
            + "} T;\n"
            + "T all[3];\n"
            + "int f(T *p) { return p->a; }\n"
            + "int main(void) {\n"
            + " all[0].a = f(all);\n"
            + " return x; //!\n"
            + "}",
        "int main(void) {\n"
            + " for (int i = 0; i < n; i++) { //!\n"
            + "  if (i) break;\n"
            + "  y = 1; //!\n"
            + " }\n"
            + " if (1 +) { //!\n"
            + "  z = 1; //!\n"
            + " } else {\n"
            + "  w = 2; //!\n"
            + " }\n"
            + "}",
        "int main(void) {\n"
            + " if (q) //!\n"
            + "  return 1;\n"
            + " else\n"
            + "  return 2;\n"
            + " do { } while (r); //!\n"
            + " switch (s) { //!\n"
            + " case 1: break;\n"
            + " }\n"
            + "}",
        "int g(void);\n"
            + "int f(void) { return g(); }\n"
            + "int main(void) { //!\n"
            + " if (f()) {\n"
            + " return 1;\n"
            + "}\n"
            + "int g(void) { return 1; }",
        "int main(void) {\n"
            + " int a = 0;\n"
            + " }\n"
            + " a++; //!\n"
            + " a--;\n"
            + " return a;\n"
            + "}\n"
            + "int g(void) { return b; } //!",
        "int a //!\nint b;\nint main(void) {\n int v[] = {1, c}; //!\n return a + b + sizeof v;\n}",
        "int main(void) {\n"
            + " int a = 0;\n"
            + " if (a)\n"
            + "  a++ //!\n"
            + " else\n"
            + "  a--;\n"
            + " goto end;\n"
            + "end: b++; //!\n"
            + "}"
      })
  void everyMistakeIsFoundOnceAndNothingElse(String text) {
    List<String> lines = text.lines().toList();
    assertThat(failure(text).all().stream().map(CompileError::line).sorted())
        .containsExactlyElementsOf(
            IntStream.rangeClosed(1, lines.size())
                .filter(line -> lines.get(line - 1).endsWith("//!"))
                .boxed()
                .toList());
  }

  @Test
  void theFirstErrorCarriesTheWarnings() {
    CompileError first = failure("int main(void) {\n x++;\n y++;\n return;\n}");
    assertThat(first.getMessage()).startsWith("a.c:2:2: 'x' is not defined");
    assertThat(first.warnings()).extracting(CompileWarning::line).containsExactly(4);
  }

  @Test
  void withAnyOneTokenMissingTheCompilerEndsWithAFewErrors() {
    String text =
        """
        #include <pthread.h>
        typedef struct node { int value; struct node *next; } node;
        enum colour { RED, GREEN };
        node pool[4] = {{1, 0}, {2, 0}};
        static int sum(node *list, int n) {
          int total = 0, seen[] = {1, 2};
          for (int i = 0; i < n; i++) {
            if (list[i].value > RED) { total += seen[i]; } else { continue; }
          }
          switch (n) { case 1: total++; break; default: total--; }
          do { n--; } while (n > 0);
          return total;
        }
        int main(void) {
          pthread_t t;
          node first = pool[0];
          return sum(&first, 1) + sizeof t;
        }
        """;
    List<Integer> counts = new ArrayList<>();
    for (Matcher token = Pattern.compile("\\w+|\\S").matcher(text); token.find(); ) {
      String broken = text.substring(0, token.start()) + " " + text.substring(token.end());
      try {
        Executable.compile(List.of(new SourceFile("a.c", broken)), (name, from, quoted) -> null);
      } catch (CompileError e) {
        counts.add(e.all().size());
      }
    }
    assertThat(counts).hasSizeGreaterThan(100).allMatch(count -> count <= 2);
  }
}
