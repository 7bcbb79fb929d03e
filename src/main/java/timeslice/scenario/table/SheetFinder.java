package timeslice.scenario.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.problem.Problem;
import timeslice.text.Words;

/** Finds a table's header and rows among its title and whatever else the text has. */
final class SheetFinder {
  private static final Pattern RULE =
      Pattern.compile("[\\s|:+=_~\\-\\u2500-\\u257f]*+|\\s*+(```|~~~).*");
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(averages?|avg|means?|totals?|sum)\\b.*");

  /** The header and the first rows are within this many lines, so a guess reads no more. */
  private static final int SAMPLE = 200;

  private final Separator separator;
  private final List<TableRow> lines = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private @Nullable Problem misfit;

  private SheetFinder(List<String> text, Separator separator) {
    this.separator = separator;
    for (int i = 0; i < text.size(); i++) {
      String line = text.get(i);
      TableRow row =
          new TableRow(i + 1, RULE.matcher(line).matches() ? List.of() : separator.split(line));
      if (row.width() > 0) {
        lines.add(row);
      }
    }
  }

  static @Nullable Sheet find(String text) {
    // This turns subscripts, wide digits and no-break spaces into plain characters.
    List<String> lines =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replaceAll("[\\uFEFF\\u200B]", "")
            .replace('\u2212', '-')
            .replaceAll("[│┃║]", "|")
            .lines()
            .toList();
    Separator separator = separatorOf(lines.subList(0, Math.min(SAMPLE, lines.size())));
    Sheet sheet = new SheetFinder(lines, separator).sheet();
    if ((separator == Separator.SPACES || separator == Separator.TABS)
        && (sheet == null || sheet.refusal() != null)) {
      // Names may have spaces in them, and tabs may be mixed with spaces.
      Sheet aligned =
          new SheetFinder(lines, separator == Separator.TABS ? Separator.SPACES : Separator.GAPS)
              .sheet();
      return aligned != null && aligned.header().width() > 1 && aligned.refusal() == null
          ? aligned
          : sheet;
    }
    return sheet;
  }

  /** The first separator that gives a header with a burst, or else the first that gives a job. */
  private static Separator separatorOf(List<String> lines) {
    Separator fallback = Separator.SPACES;
    for (Separator separator : EnumSet.range(Separator.BARS, Separator.SPACES)) {
      SheetFinder finder = new SheetFinder(lines, separator);
      if (finder.lines.stream().anyMatch(SheetFinder::isSplitJob)) {
        int header = finder.headerIndex();
        if ((header >= 0 && finder.lines.get(header).width() > 1)
            || finder.lines.stream().anyMatch(finder::isBurstAcross)) {
          return separator;
        }
        fallback = fallback == Separator.SPACES ? separator : fallback;
      }
    }
    return fallback;
  }

  /** Whether the row is a job whose cells the separator has really split. */
  private static boolean isSplitJob(TableRow row) {
    return row.width() > 1 && row.looksLikeAJob() && !row.cell(0).matches("\\S+ \\S+ \\d+");
  }

  private @Nullable Sheet sheet() {
    foldSingleColumn();
    int header = headerIndex();
    if (header < 0 && lines.stream().anyMatch(this::isBurstAcross)) {
      return across();
    }
    int first =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).looksLikeAJob())
            .findFirst()
            .orElse(-1);
    if (header < 0 && first > 0 && isHeader(lines.get(first - 1), false)) {
      header = first - 1;
    }
    return header >= 0 ? below(header) : first < 0 ? null : headless(first);
  }

  /** Some viewers of PDF files copy each cell to a line of its own. */
  private void foldSingleColumn() {
    List<String> cells = lines.stream().limit(SAMPLE).map(TableRow::text).toList();
    int width =
        (int)
            cells.stream()
                .takeWhile(cell -> Column.of(cell) != Column.OTHER && !cell.matches(".*\\d|\\p{L}"))
                .count();
    if (width > 1
        && lines.size() > width
        && lines.stream().skip(width).allMatch(row -> row.filled().size() == 1)) {
      List<TableRow> folded = new ArrayList<>();
      for (int at = 0; at < lines.size(); at += width) {
        List<TableRow> group = lines.subList(at, Math.min(at + width, lines.size()));
        folded.add(new TableRow(lines.get(at).line(), group.stream().map(TableRow::text).toList()));
      }
      lines.clear();
      lines.addAll(folded);
    }
  }

  /** The last line with a heading for the burst that stands above the jobs, or -1. */
  private int headerIndex() {
    int header = -1;
    for (int i = 0; i < Math.min(SAMPLE, lines.size()); i++) {
      boolean twoAlike =
          i > 0
              && lines.get(i - 1).looksLikeAJob()
              && lines.get(i - 1).width() == lines.get(i).width();
      if (lines.get(i).looksLikeAJob() && (header >= 0 || twoAlike)) {
        break;
      }
      header = isHeader(lines.get(i), true) ? i : header;
    }
    return header;
  }

  private boolean isHeader(TableRow row, boolean withBurst) {
    if (separator == Separator.SPACES
        ? row.looksLikeAJob() || isBurstAcross(row)
        : row.numbers() > 0) {
      return false;
    }
    List<String> headings = headings(row, 0);
    boolean sure =
        headings.stream()
                .anyMatch(heading -> Column.of(heading) == Column.BURST && heading.length() > 4)
            && !row.cell(row.width() - 1).matches(".*[:.?]");
    boolean sentence =
        separator.isBlank()
            && !sure
            && 2 * headings.stream().filter(Headings::isUnknown).count() >= headings.size();
    return !sentence
        && (withBurst
            ? headings.stream().anyMatch(heading -> Column.of(heading) == Column.BURST)
            : headings.stream().filter(cell -> !cell.isEmpty()).count() > 1);
  }

  private List<String> headings(TableRow row, int columns) {
    return separator == Separator.SPACES ? Headings.of(row.cells(), columns) : row.cells();
  }

  private Sheet below(int index) {
    TableRow top = lines.get(index);
    List<TableRow> rows =
        jobs(
            lines.subList(index + 1, lines.size()).stream()
                .dropWhile(row -> row.cells().stream().allMatch(Headings::isFiller))
                .filter(row -> !row.cells().equals(top.cells()))
                .toList());
    if (rows.isEmpty()) {
      misfit = Sheet.problemAt(top.line(), "the table has no job below its header");
    }
    List<String> headings = headings(top, rows.isEmpty() ? 0 : rows.get(0).width());
    TableRow header = new TableRow(top.line(), headings);
    int filled = header.filled().size();
    if (separator == Separator.TABS
        && !header.cell(0).isEmpty()
        && rows.stream().allMatch(row -> row.filled().size() == filled)) {
      // Tabs that only line the columns up.
      header = new TableRow(top.line(), header.filled());
      rows = rows.stream().map(row -> new TableRow(row.line(), row.filled())).toList();
    } else if (separator.isBlank()
        && !rows.isEmpty()
        && rows.stream()
            .allMatch(row -> row.width() == filled + 1 && !Amounts.isNumber(row.cell(0)))) {
      if (headings.stream().noneMatch(heading -> Column.of(heading) == Column.NAME)) {
        header = new TableRow(top.line(), headings).startingWith("", 0);
      } else {
        rows = withSubscripts(rows);
      }
    }
    boolean ragged =
        separator.isBlank()
            || rows.stream().anyMatch(row -> row.cells().size() < top.cells().size());
    return sheet(header, rows, ragged ? header.width() : header.cells().size());
  }

  /** "P 1" and "Process 1" are names, if they count up. */
  private static List<TableRow> withSubscripts(List<TableRow> rows) {
    int from = rows.get(0).cell(1).equals("0") ? 0 : 1;
    String name = rows.get(0).cell(0);
    List<TableRow> joined = new ArrayList<>();
    for (TableRow row : rows) {
      if (!row.cell(0).equals(name) || !row.cell(1).equals("" + (from + joined.size()))) {
        return rows;
      }
      joined.add(row.startingWith(name + (name.length() > 1 ? " " : "") + row.cell(1), 2));
    }
    return rows.size() < 2 ? rows : joined;
  }

  private Sheet headless(int first) {
    List<TableRow> rows = new ArrayList<>(jobs(lines.subList(first, lines.size())));
    // A title may end in a number, but its first word is not like a job's name.
    while (rows.size() > 1
        && rows.get(0).width() < rows.get(1).width()
        && rows.get(0).cell(0).length() > Math.max(3, rows.get(1).cell(0).length())
        && rows.get(0).cell(0).matches("\\D+")) {
      notes.add("line " + rows.remove(0).line() + " is taken for a title");
    }
    if (rows.isEmpty()) {
      return sheet(lines.get(first), rows, 0);
    }
    Map<Integer, Integer> counts = new HashMap<>();
    rows.forEach(row -> counts.merge(row.width(), 1, Integer::sum));
    int most = Collections.max(counts.values());
    counts.values().removeIf(count -> count < most);
    return sheet(
        new TableRow(rows.get(0).line(), List.of()), rows, Collections.max(counts.keySet()));
  }

  /** Leaves out totals, and the sentences that follow a table. */
  private List<TableRow> jobs(List<TableRow> rows) {
    List<TableRow> jobs = new ArrayList<>();
    List<Integer> others = new ArrayList<>();
    for (TableRow row : rows) {
      String text = row.text();
      boolean apart = !jobs.isEmpty() && row.line() > jobs.get(jobs.size() - 1).line() + 1;
      boolean prose =
          !row.looksLikeAJob()
              && text.split(" ", -1).length > 2 * row.numbers() + 1
              && (apart || text.matches(".*([.?]|[:=].*)"));
      if (SUMMARY.matcher(text).matches()
          || prose
          || text.matches("(?i)(time )?(quantum|slice|q) ?[:=].*")) {
        others.add(row.line());
      } else {
        jobs.add(row);
      }
    }
    if (!others.isEmpty()) {
      String more = others.size() == 1 ? " is" : " and " + (others.size() - 1) + " more are";
      notes.add("line " + others.get(0) + more + " left out (not a job)");
    }
    return jobs;
  }

  /** If a row's first cell is a heading, returns that heading and then the other cells. */
  private TableRow headed(TableRow row) {
    int words = separator == Separator.SPACES ? Math.max(Headings.known(row.cells()), 1) : 1;
    while (separator == Separator.SPACES
        && words < row.width()
        && Headings.isFiller(row.cell(words))) {
      words++;
    }
    TableRow trimmed = new TableRow(row.line(), row.cells().subList(0, row.width()));
    return trimmed.startingWith(String.join(" ", row.cells().subList(0, words)), words);
  }

  /** A job may well be named C, E or CPU. */
  private boolean isBurstAcross(TableRow row) {
    if (row.numbers() == 0 || row.line() > SAMPLE) {
      return false;
    }
    String heading = headed(row).cell(0);
    return headed(row).looksLikeAJob()
        && Column.of(heading) == Column.BURST
        && !heading.matches("(?i)\\p{L}|cpu|.*\\d");
  }

  /** The jobs run across, one in each column. */
  private Sheet across() {
    TableRow bursts =
        lines.stream().filter(this::isBurstAcross).findFirst().map(this::headed).orElseThrow();
    List<TableRow> rows = new ArrayList<>();
    for (TableRow line : lines) {
      TableRow row =
          line.width() == bursts.width() - 1
                  && line.numbers() == 0
                  && Column.of(line.cell(0)) != Column.NAME
              ? line.startingWith("", 0)
              : headed(line);
      boolean known = Column.of(row.cell(0)) != Column.OTHER;
      if (!rows.isEmpty()
          || (known && row.looksLikeAJob())
          || ((known || row.cell(0).isEmpty()) && row.width() == bursts.width())) {
        rows.add(row);
      }
    }
    List<TableRow> fields = jobs(rows);
    fit(fields, bursts.width(), "the row of bursts");
    List<TableRow> jobs =
        IntStream.range(1, bursts.width())
            .mapToObj(job -> column(fields, job, bursts.line()))
            .toList();
    TableRow header = column(fields, 0, fields.isEmpty() ? bursts.line() : fields.get(0).line());
    return new Sheet(header, jobs, separator == Separator.SEMICOLONS, misfit, notes);
  }

  private static TableRow column(List<TableRow> rows, int index, int line) {
    return new TableRow(line, rows.stream().map(row -> row.cell(index)).toList());
  }

  private Sheet sheet(TableRow header, List<TableRow> rows, int width) {
    fit(rows, width, header.cells().isEmpty() ? "the other rows" : "the header");
    return new Sheet(header, rows, separator == Separator.SEMICOLONS, misfit, notes);
  }

  private void fit(List<TableRow> rows, int width, String model) {
    for (TableRow row : rows) {
      if (misfit == null && (row.width() > width || row.cells().size() < width)) {
        int cells = Math.max(row.width(), Math.min(row.cells().size(), width));
        String message =
            "this row has %s, which does not fit %s with %s; give each column a value"
                .formatted(Words.count(cells, "cell"), model, width);
        misfit = Sheet.problemAt(row.line(), message);
      }
    }
  }
}
