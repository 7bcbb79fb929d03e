package timeslice.c;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The reserved words of C, and what to say about the parts of C that the subset lacks. */
final class Vocabulary {
  static final String POINTERS =
      "pointers other than char * are not supported; use a global, or a parameter like int a[]";
  static final String FLOATS = "floating point (float, double) is not supported; use integers";

  private static final Set<String> KEYWORDS =
      Set.of(
          ("auto break case char const continue default do double else enum extern float for goto"
                  + " if inline int long register restrict return short signed sizeof static"
                  + " struct switch typedef union unsigned void volatile while _Bool")
              .split(" ", -1));

  private Vocabulary() {}

  static boolean isKeyword(String word) {
    return KEYWORDS.contains(word);
  }

  /** Why this word or sign is refused; null if there is nothing special to say. */
  static @Nullable String refusal(String text) {
    return switch (text) {
      case "float", "double" -> FLOATS;
      case "struct", "union" -> text + " is not supported; use separate variables or arrays";
      case ".", "->" ->
          "'" + text + "' needs a struct or a float, and these are not supported; use integers";
      case "goto" -> "goto is not supported; use break, continue or return";
      case "..." -> "'...' is not supported; list each parameter or value";
      case "FILE", "stdin" -> text + " is not supported; a library can only print";
      case "asm", "__asm__", "__attribute__", "typeof", "_Atomic", "_Generic", "_Thread_local" ->
          text + " is not supported; remove it";
      default -> null;
    };
  }
}
