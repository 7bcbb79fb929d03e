package timeslice.scenario.table;

import java.util.ArrayList;
import java.util.List;

/** What separates a table's cells, the most likely first. */
enum Separator {
  BARS('|'),
  TABS('\t'),
  SEMICOLONS(';'),
  COMMAS(','),
  SPACES(' '),
  /** Two or more spaces, for names that have spaces in them. */
  GAPS(' ');

  private final char sign;

  Separator(char sign) {
    this.sign = sign;
  }

  /** Whether a blank cell leaves no trace. */
  boolean isBlank() {
    return sign == ' ';
  }

  List<String> split(String line) {
    return switch (this) {
      case SPACES -> words(line);
      case GAPS -> List.of(line.strip().split("\\s{2,}|\t", -1));
      case BARS ->
          !line.contains("|")
              ? List.of()
              : quoted(line.strip().replaceAll("^\\||\\|$|\\*\\*|[`$]", ""));
      case TABS, SEMICOLONS, COMMAS -> quoted(line);
    };
  }

  /**
   * A unit stays with its number, as what is in brackets does, and a list with commas stays
   * together.
   */
  private static List<String> words(String line) {
    List<String> cells = new ArrayList<>();
    for (String word : line.strip().split("\\s+", -1)) {
      String last = cells.isEmpty() ? "" : cells.get(cells.size() - 1);
      if ((Amounts.isNumber(last) && Amounts.isUnit(word))
          || last.matches("\\[?\\d.*,|.*\\([^)]*")
          || (word.startsWith("(") && !last.isEmpty())) {
        cells.set(cells.size() - 1, last + " " + word);
      } else {
        cells.add(word);
      }
    }
    return cells;
  }

  private List<String> quoted(String line) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean inQuotes = false;
    for (int at = 0; at < line.length(); at++) {
      char next = line.charAt(at);
      if (next == '"' && inQuotes && line.startsWith("\"", at + 1)) {
        cell.append(line.charAt(++at));
      } else if (next == '"' && (inQuotes || cell.toString().isBlank())) {
        inQuotes = !inQuotes;
      } else if (next == sign && !inQuotes) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      } else {
        cell.append(next);
      }
    }
    cells.add(cell.toString().strip());
    return cells;
  }
}
