package timeslice.scenario.table;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import timeslice.text.Text;

/** Gives each cell's value as a scenario has it. */
final class Cells {
  private final Sheet sheet;
  private final List<Column> columns;
  private final List<String> notes;

  /** If the whole table has one unit, its numbers are not converted. */
  private final boolean converts;

  Cells(Sheet sheet, List<Column> columns, List<String> notes) {
    this.sheet = sheet;
    this.columns = columns;
    this.notes = notes;
    Set<BigDecimal> units = new HashSet<>();
    for (int i = 0; i < columns.size(); i++) {
      for (TableRow row : columns.get(i).isTime() ? sheet.rows() : List.<TableRow>of()) {
        Optional.ofNullable(unit(row, i)).ifPresent(units::add);
      }
    }
    converts = units.size() > 1;
    if (!Set.of(BigDecimal.ONE).containsAll(units)) {
      notes.add(
          converts
              ? "times in other units are converted to ms"
              : "the times are not in ms; their numbers are kept, and shown as ms");
    }
  }

  private @Nullable BigDecimal unit(TableRow row, int column) {
    BigDecimal own = Amounts.unitOf(row.cell(column));
    return own != null ? own : Amounts.unitOf(sheet.header().cell(column));
  }

  String value(TableRow row, int column) {
    String cell = row.cell(column);
    if (cell.matches("[-–—]+") || columns.get(column).key == null) {
      return "";
    }
    if (columns.get(column) == Column.NAME) {
      return cell;
    }
    Matcher remarked = Amounts.REMARKED.matcher(cell);
    if (columns.get(column) == Column.PRIORITY && remarked.matches()) {
      return remarked.group(1);
    }
    String value = Amounts.plain(cell, sheet.decimalComma());
    if (!sheet.decimalComma()
        && cell.contains(",")
        && !value.contains(",")
        && notes.stream().noneMatch(note -> note.endsWith("alike"))) {
      notes.add(
          "%s on line %s is taken as %s, and others alike"
              .formatted(Text.quote(cell), row.line(), value));
    }
    BigDecimal unit = converts && columns.get(column).isTime() ? unit(row, column) : null;
    return unit == null || !value.matches("\\d{1,20}(\\.\\d{1,9})?")
        ? value
        : new BigDecimal(value).multiply(unit).stripTrailingZeros().toPlainString();
  }
}
