package timeslice.ui.form;

import java.util.List;
import timeslice.scenario.field.Fields;
import timeslice.scenario.field.Spellings;
import timeslice.scenario.table.TableRow;
import timeslice.setting.Key;
import timeslice.ui.model.document.Review;

/** The rules for typing and pasting threads, apart from any control. */
final class JobEntry {

  private JobEntry() {}

  /** A thread has either bursts or an entry function, so setting one removes the other. */
  static Fields with(Fields thread, Key key, String value) {
    Fields changed = thread.with(key, value);
    if (key == Key.RANK && Spellings.whole(thread.get(Key.PRIORITY)) != null) {
      return changed.with(Key.PRIORITY, "");
    }
    if (value.isBlank() || (key != Key.BURSTS && key != Key.ENTRY_FUNCTION)) {
      return changed;
    }
    return changed.with(key == Key.BURSTS ? Key.ENTRY_FUNCTION : Key.BURSTS, "");
  }

  /** A thread with neither is treated as a job, so the error is shown at its bursts. */
  static String errorAt(Review review, int index, Fields thread, Key key) {
    if (thread.get(Key.ENTRY_FUNCTION).isEmpty() && thread.get(Key.BURSTS).isEmpty()) {
      if (key == Key.BURSTS) {
        return "type its CPU time in ms, such as 5; or CPU, I/O, CPU, such as 3, 10, 3";
      }
      return key == Key.ENTRY_FUNCTION ? "" : review.errorAt(index, key);
    }
    return review.errorAt(index, key);
  }

  /** Puts a table's jobs in the place of the threads from one row on. */
  static void replace(List<Fields> threads, int firstRow, List<Fields> jobs) {
    threads.subList(firstRow, Math.min(threads.size(), firstRow + jobs.size())).clear();
    threads.addAll(firstRow, jobs);
  }

  /** Writes the cells of a table with no header over these columns, as a spreadsheet would. */
  static void fill(List<Fields> threads, int firstRow, List<Key> columns, List<TableRow> rows) {
    for (int i = 0; i < rows.size(); i++) {
      int index = firstRow + i;
      if (index == threads.size()) {
        threads.add(Fields.EMPTY.with(Key.NAME, "P" + (index + 1)));
      }
      for (int cell = 0; cell < Math.min(columns.size(), rows.get(i).cells().size()); cell++) {
        threads.set(index, with(threads.get(index), columns.get(cell), rows.get(i).cell(cell)));
      }
    }
  }
}
