package timeslice.scenario.check;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.thread.Limits;
import timeslice.scenario.field.Fields;
import timeslice.scenario.field.Fields.Unknown;
import timeslice.scenario.field.Fields.Value;
import timeslice.scenario.field.KeyNames;
import timeslice.scenario.field.ListItems;
import timeslice.scenario.field.Spellings;
import timeslice.scenario.problem.FileLimits;
import timeslice.setting.Key;
import timeslice.text.Text;

/**
 * Takes typed values out of one object. A wrong value is reported and then treated as absent, so
 * that checking goes on and finds all the others.
 */
class FieldChecker {
  private static final int MOST_WRONG_ITEMS = 5;

  final Fields fields;
  private final int thread;
  private final Problems problems;

  FieldChecker(Fields fields, int thread, Problems problems) {
    this.fields = fields;
    this.thread = thread;
    this.problems = problems;
  }

  boolean has(Key key) {
    return fields.find(key) != null;
  }

  /** The text, or "" if it is absent or wrong. */
  String text(Key key) {
    Value value = fields.find(key);
    if (value == null) {
      return "";
    }
    if (value.nested()) {
      refuseValue(key);
      return "";
    }
    return Spellings.normalise(key, value.text());
  }

  /** The canonical spelling of a choice or a flag. */
  String choice(Key key, String fallback) {
    String choice = has(key) ? Spellings.canonical(key, fields.get(key)) : fallback;
    if (choice == null) {
      refuseValue(key);
    }
    return choice == null ? fallback : choice;
  }

  long number(Key key, long fallback) {
    if (!has(key)) {
      return fallback;
    }
    Long number = valueOf(key, fields.get(key));
    if (number == null) {
      refuseValue(key);
      return fallback;
    }
    return number;
  }

  /** Null if it is wrong, and {@link Limits#NEVER} for a word such as "none". */
  private @Nullable Long valueOf(Key key, String text) {
    if (Spellings.isEndless(key, text)) {
      return mayBeEndless(key) ? Limits.NEVER : null;
    }
    Long number = Spellings.amount(key, text);
    return number != null && key.values.contains(number) ? number : null;
  }

  boolean mayBeEndless(Key key) {
    return !key.values.endless().isEmpty();
  }

  private String right(Key key) {
    return key.values.words() + (mayBeEndless(key) ? ", or \"" + key.values.endless() + '"' : "");
  }

  /**
   * The numbers of a list, or none if it is absent or wrong.
   *
   * @param devices takes the name of each burst that has one, by its index
   */
  List<Long> numbers(Key key, Map<Integer, String> devices) {
    long[] numbers = new long[1];
    int wrong = 0;
    ListItems items = new ListItems(fields.get(key));
    while (items.next()) {
      int count = items.count();
      boolean io = key == Key.BURSTS && count % 2 == 0;
      Long number = valueOf(key, io ? items.amount() : items.item());
      if (io && !items.device().isEmpty()) {
        devices.put(count - 1, items.device().intern());
      }
      // Bursts may begin with I/O.
      if (key == Key.BURSTS
          && count == 1
          && Objects.equals(Spellings.amount(key, items.item()), 0L)) {
        number = 0L;
      }
      if (number == null) {
        if (++wrong <= MOST_WRONG_ITEMS) {
          boolean misplaced = key == Key.BURSTS && !io && !items.device().isEmpty();
          String mistake =
              misplaced
                  ? " is CPU time, so it cannot name a device; to begin with I/O, put 0 first"
                  : " must be " + right(key) + ", not " + Text.quote(items.item());
          refuse(key, "item " + count + " of " + key.spelling + mistake);
        } else {
          problems.count(matters(key));
        }
      }
      if (count > FileLimits.LIST_ITEMS) {
        refuse(key, FileLimits.TOO_MANY_ITEMS);
        return List.of();
      }
      numbers = count > numbers.length ? Arrays.copyOf(numbers, 2 * count) : numbers;
      numbers[count - 1] = number == null ? 0 : number;
    }
    if (wrong > 0) {
      return List.of();
    }
    if (has(key) && items.count() == 0) {
      refuse(key, key.spelling + " is an empty list; it needs at least one number");
    }
    return new LongList(Arrays.copyOf(numbers, items.count()));
  }

  void warnOfUnknownKeys(Key.Section section) {
    for (Unknown unknown : fields.unknown()) {
      if (problems.lists(false)) {
        String advice = KeyNames.advice(unknown.name(), section);
        String message = "unknown key " + Text.quote(unknown.name()) + " is ignored; " + advice;
        problems.add(false, unknown.place(), thread, null, message);
      } else {
        problems.count(false);
      }
    }
  }

  /** Whether a wrong value of this key is an error, and not only a warning. */
  boolean matters(Key key) {
    return true;
  }

  private void refuseValue(Key key) {
    refuse(key, key.spelling + " must be " + right(key) + ", not " + Text.quote(fields.get(key)));
  }

  void refuse(@Nullable Key key, String message) {
    problems.add(true, fields.placeOf(key), thread, key, message);
  }

  void warn(@Nullable Key key, String message) {
    problems.add(false, fields.placeOf(key), thread, key, message);
  }
}
