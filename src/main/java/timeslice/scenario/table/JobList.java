package timeslice.scenario.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import timeslice.scenario.field.Fields;
import timeslice.scenario.field.Spellings;
import timeslice.scenario.problem.Place;
import timeslice.setting.Key;
import timeslice.text.Text;
import timeslice.text.Time;

/**
 * The jobs of a table.
 *
 * @param notes what was left out or guessed
 */
public record JobList(List<Fields> jobs, List<String> notes) {
  /** Reads the jobs with these column meanings. A wrong value is kept, for the check to report. */
  public static JobList of(Sheet sheet, List<Column> columns) {
    List<String> notes = new ArrayList<>(sheet.notes());
    if (!sheet.hasHeader()) {
      String names = columns.stream().map(JobList::nameOf).collect(Collectors.joining(", "));
      notes.add("the table has no header, so its columns are taken as " + names);
    }
    noteLeftOut(sheet, columns, Column.ANSWER, "columns of answers are left out: ", notes);
    noteLeftOut(
        sheet, columns, Column.OTHER, "columns that are not understood are left out: ", notes);
    Cells cells = new Cells(sheet, columns, notes);
    List<Fields> jobs = new ArrayList<>();
    for (TableRow row : sheet.rows()) {
      jobs.add(job(row, columns, cells, jobs.size() + 1));
    }
    if (jobs.stream()
            .anyMatch(
                job -> !job.get(Key.DEADLINE).isEmpty() && !job.orUsual(Key.ARRIVAL).equals("0"))
        && !columns.contains(Column.DUE)) {
      notes.add(
          "a deadline is counted from its job's arrival; if it counts from time 0, name the column"
              + " \"Absolute deadline\"");
    }
    int priority = columns.indexOf(Column.PRIORITY);
    if (priority >= 0
        && (sheet.header().cell(priority).contains("(")
            || !sheet.all(priority, cell -> !cell.contains("(")))) {
      notes.add(
          "the remark on the priorities is not read; the lowest rank is best unless \"best rank\""
              + " is set to \"highest\"");
    }
    return new JobList(jobs, notes);
  }

  private static String nameOf(Column column) {
    return switch (column) {
      case PRIORITY -> "rank";
      case BURST -> "burst";
      default -> column.toString().toLowerCase(Locale.ROOT);
    };
  }

  private static void noteLeftOut(
      Sheet sheet, List<Column> columns, Column kind, String lead, List<String> notes) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i) == kind && !sheet.all(i, String::isEmpty)) {
        String heading = sheet.header().cell(i);
        names.add(heading.isEmpty() ? "column " + (i + 1) : Text.quote(heading));
      }
    }
    if (!names.isEmpty()) {
      notes.add(lead + String.join(", ", names));
    }
  }

  private static Fields job(TableRow row, List<Column> columns, Cells cells, int number) {
    Map<Key, String> values = new EnumMap<>(Map.of(Key.NAME, "P" + number));
    List<String> bursts = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      Key key = columns.get(i).key;
      String value = cells.value(row, i);
      if (key == Key.BURSTS) {
        if (bursts.isEmpty() && columns.get(i) == Column.IO) {
          bursts.add("0");
        }
        bursts.add(value.isEmpty() && columns.contains(Column.IO) ? "0" : value);
      } else if (key != null && !value.isEmpty()) {
        values.put(key == Key.PRIORITY && Amounts.isNumber(value) ? Key.RANK : key, value);
      }
    }
    values.put(Key.BURSTS, String.join(", ", withoutEmptyIo(bursts)));
    if (columns.contains(Column.DUE)) {
      values.computeIfPresent(
          Key.DEADLINE, (key, due) -> sum(due, values.getOrDefault(Key.ARRIVAL, "0"), -1));
    }
    Place place = new Place(row.line(), 1);
    values.values().removeIf(String::isEmpty);
    List<Fields.Value> given = new ArrayList<>();
    values.forEach(
        (key, text) ->
            given.add(new Fields.Value(key, Spellings.normalise(key, text), false, place)));
    return new Fields(given, List.of(), place);
  }

  /** A job without I/O has 0 in that column, which joins the bursts on either side. */
  private static List<String> withoutEmptyIo(List<String> bursts) {
    List<String> joined = new ArrayList<>();
    for (int i = 0; i < bursts.size(); i++) {
      boolean joins = i > 0 && bursts.get(i).equals("0");
      if (!joins) {
        joined.add(bursts.get(i));
      } else if (++i < bursts.size()) {
        joined.add(sum(joined.remove(joined.size() - 1), bursts.get(i), 1));
      }
    }
    return joined;
  }

  /** If either is not a time, both are kept, for the check to report. */
  private static String sum(String one, String other, int sign) {
    Long first = Spellings.amount(Key.ARRIVAL, one);
    Long second = Spellings.amount(Key.ARRIVAL, other);
    return first == null || second == null
        ? one + (sign > 0 ? " + " : " - ") + other
        : Time.plain(first + sign * second);
  }
}
