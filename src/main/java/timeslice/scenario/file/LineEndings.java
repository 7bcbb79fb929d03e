package timeslice.scenario.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Keeps each line's own ending in a file that mixes them, as pasting from elsewhere leaves. */
public final class LineEndings {
  private LineEndings() {}

  /** The ending of each line of the text. */
  public static List<String> of(String text) {
    List<String> endings = new ArrayList<>();
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == '\n') {
        endings.add(at > 0 && text.charAt(at - 1) == '\r' ? "\r\n" : "\n");
      } else if (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1)) {
        endings.add("\r");
      }
    }
    return endings;
  }

  public static String commonest(List<String> endings) {
    String commonest = "\n";
    for (String ending : List.of("\r\n", "\r")) {
      if (Collections.frequency(endings, ending) > Collections.frequency(endings, commonest)) {
        commonest = ending;
      }
    }
    return commonest;
  }

  /** The endings after an edit. Unchanged lines keep theirs, and new lines get the usual one. */
  static List<String> afterEdit(List<String> endings, String before, String after, String usual) {
    String[] old = before.split("\n", -1);
    String[] now = after.split("\n", -1);
    int below = 0;
    int shared = Math.min(old.length, now.length) - 1;
    while (below < shared && old[old.length - 2 - below].equals(now[now.length - 2 - below])) {
      below++;
    }
    List<String> edited = new ArrayList<>(endings.subList(0, shared - below));
    edited.addAll(Collections.nCopies(now.length - 1 - shared, usual));
    edited.addAll(endings.subList(endings.size() - below, endings.size()));
    return edited;
  }

  /** The text with these endings in place of its "\n". */
  static String apply(List<String> endings, String text) {
    String[] lines = text.split("\n", -1);
    StringBuilder ended = new StringBuilder(lines[0]);
    for (int i = 1; i < lines.length; i++) {
      // A CR and then an empty line's LF would be read as one ending.
      boolean merges = i > 1 && lines[i - 1].isEmpty() && endings.get(i - 2).equals("\r");
      String ending = endings.get(i - 1);
      ended.append(merges && ending.equals("\n") ? "\r\n" : ending).append(lines[i]);
    }
    return ended.toString();
  }
}
