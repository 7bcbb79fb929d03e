package timeslice.simulation.load.make;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Make's words, its patterns with %, and a shell's patterns with *. */
final class Wildcards {
  private Wildcards() {}

  static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
  }

  /** What the % stands for; null if the word does not match. */
  static @Nullable String stem(String pattern, String word) {
    int at = pattern.indexOf('%');
    if (at < 0) {
      return pattern.equals(word) ? "" : null;
    }
    String end = pattern.substring(at + 1);
    return word.length() >= at + end.length()
            && word.startsWith(pattern.substring(0, at))
            && word.endsWith(end)
        ? word.substring(at, word.length() - end.length())
        : null;
  }

  static String fill(String pattern, String stem) {
    int at = pattern.indexOf('%');
    return at < 0 ? pattern : pattern.substring(0, at) + stem + pattern.substring(at + 1);
  }

  static String replace(String pattern, String replacement, String word) {
    String stem = stem(pattern, word);
    return stem == null ? word : pattern.contains("%") ? fill(replacement, stem) : replacement;
  }

  /** Up to and with the last slash; empty if there is none. */
  static String folderOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  static String fileOf(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  static String withoutSuffix(String name) {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') ? name.substring(0, dot) : name;
  }

  /** Make takes ./a.o and a.o for the same target. */
  static String plain(String name) {
    int start = 0;
    while (name.startsWith("./", start) && name.length() > start + 2) {
      start += 2;
    }
    return name.substring(start);
  }

  /** Goes back only to the last star, so that no pattern takes long. */
  static boolean matchesGlob(String pattern, String name) {
    int at = 0;
    int star = -1;
    int taken = 0;
    int i = 0;
    while (i < name.length()) {
      int next = afterMatch(pattern, at, name.charAt(i));
      if (pattern.startsWith("*", at)) {
        star = ++at;
        taken = i;
      } else if (next >= 0) {
        at = next;
        i++;
      } else if (star >= 0) {
        at = star;
        i = ++taken;
      } else {
        return false;
      }
    }
    return pattern.substring(at).replace("*", "").isEmpty();
  }

  /** Where the pattern goes on if it matches the letter at this place; else -1. */
  private static int afterMatch(String pattern, int at, char letter) {
    int close = pattern.startsWith("[", at) ? pattern.indexOf(']', at + 2) : -1;
    if (close < 0) {
      return pattern.startsWith("?", at) || pattern.startsWith(String.valueOf(letter), at)
          ? at + 1
          : -1;
    }
    boolean negated = "!^".indexOf(pattern.charAt(at + 1)) >= 0;
    boolean found = false;
    for (int i = at + (negated ? 2 : 1); i < close; i++) {
      char first = pattern.charAt(i);
      i += i + 2 < close && pattern.charAt(i + 1) == '-' ? 2 : 0;
      found |= first <= letter && letter <= pattern.charAt(i);
    }
    return found != negated ? close + 1 : -1;
  }

  /** The first place of one of these characters that is outside all brackets; else -1. */
  static int indexOutside(String text, String characters) {
    int open = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (open == 0 && characters.indexOf(next) >= 0) {
        return i;
      }
      open =
          Math.max(
              0, open + (next == '(' || next == '{' ? 1 : next == ')' || next == '}' ? -1 : 0));
    }
    return -1;
  }
}
