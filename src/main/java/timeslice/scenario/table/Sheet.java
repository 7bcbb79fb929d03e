package timeslice.scenario.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.problem.Problem;
import timeslice.setting.Key;

/**
 * A table as it was found in some text, before its columns are given a meaning.
 *
 * @param header has no cells if the table has no header
 * @param rows one for each job
 * @param misfit what is wrong with the first row that does not fit, if one does not
 * @param notes what was left out on the way
 */
public record Sheet(
    TableRow header,
    List<TableRow> rows,
    boolean decimalComma,
    @Nullable Problem misfit,
    List<String> notes) {
  /** Null if the text has nothing like a row of numbers. */
  public static @Nullable Sheet in(String text) {
    return SheetFinder.find(text);
  }

  public int width() {
    return Math.max(header.width(), rows.stream().mapToInt(TableRow::width).max().orElse(0));
  }

  public boolean hasHeader() {
    return !header.cells().isEmpty();
  }

  /** What each column seems to mean. */
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    List<Column> usual =
        width() == 1
            ? List.of(Column.BURST)
            : width() == 2
                ? List.of(Column.NAME, Column.BURST)
                : List.of(Column.NAME, Column.ARRIVAL, Column.BURST, Column.PRIORITY);
    for (int i = 0; i < width(); i++) {
      columns.add(
          hasHeader() ? meaning(i, columns) : i < usual.size() ? usual.get(i) : Column.OTHER);
    }
    int first = columns.indexOf(Column.NAME);
    if (first != columns.lastIndexOf(Column.NAME) && all(first, Amounts::isNumber)) {
      // This column only numbers the rows.
      columns.set(first, Column.OTHER);
    }
    int answer = columns.indexOf(Column.ANSWER);
    if (answer >= 0
        && answer == columns.lastIndexOf(Column.ANSWER)
        && !columns.contains(Column.ARRIVAL)
        && Column.words(header.cell(answer)).startsWith("start")) {
      columns.set(answer, Column.ARRIVAL);
    }
    return columns;
  }

  private Column meaning(int index, List<Column> before) {
    Column column = Column.of(header.cell(index));
    if (column == Column.NAME
        && index > 0
        && Column.words(header.cell(index)).equals("p")
        && all(index, Amounts::isNumber)) {
      // A period in one book, and a priority in another.
      return Column.OTHER;
    }
    boolean labels =
        column == Column.OTHER
            && before.stream().allMatch(Column.OTHER::equals)
            && all(index, cell -> !cell.isEmpty() && !Amounts.isNumber(cell));
    return labels && header.cells().stream().noneMatch(cell -> Column.of(cell) == Column.NAME)
        ? Column.NAME
        : column;
  }

  boolean all(int column, Predicate<String> test) {
    return rows.stream().allMatch(row -> test.test(row.cell(column)));
  }

  /** Why it cannot be read with no help from the user; null if it can. */
  public @Nullable Problem refusal() {
    String why =
        !hasHeader() && width() > 4
            ? "with no header a table has at most four columns (name, arrival, burst, rank), not "
                + width()
                + "; add a header"
            : whyNot(columns());
    int burst = columns().indexOf(Column.BURST);
    for (TableRow row : misfit == null && why.isEmpty() ? rows : List.<TableRow>of()) {
      if (row.cell(burst).isEmpty()) {
        return problemAt(row.line(), "this row has no burst; give it one, or remove the row");
      }
    }
    return misfit != null && (why.isEmpty() || !hasHeader())
        ? misfit
        : why.isEmpty() ? null : problemAt(header.line(), why);
  }

  /** What is wrong with this choice of meanings; empty if nothing is. */
  public static String whyNot(List<Column> columns) {
    if (!columns.contains(Column.BURST)) {
      return "the table has no column for the burst; name a column \"Burst time\"";
    }
    Set<Object> seen = new HashSet<>();
    for (Column column : columns) {
      if (column == Column.BURST || column == Column.IO) {
        seen.remove(column == Column.IO ? Column.BURST : Column.IO);
      }
      if (column.key != null && !seen.add(column.key == Key.BURSTS ? column : column.key)) {
        String name = column == Column.BURST ? "burst" : column.key.spelling;
        String meaning = column == Column.IO ? "I/O" : "the " + name;
        return "two columns are both for " + meaning + "; keep one of them";
      }
    }
    return "";
  }

  static Problem problemAt(int line, String message) {
    return new Problem(true, line, 1, Problem.NO_THREAD, null, message);
  }
}
