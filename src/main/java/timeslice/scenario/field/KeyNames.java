package timeslice.scenario.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.setting.Key;
import timeslice.setting.Key.Section;
import timeslice.text.Text;

/** Finds the key that a name in the file means, or was probably meant to be. */
public final class KeyNames {
  public static final String THREADS = "Threads";
  public static final String SCHEDULER = "Scheduler";

  private static final Map<String, Key> KEYS = new HashMap<>();

  static {
    for (Key key : Key.values()) {
      KEYS.put(Text.fold(key.spelling), key);
    }
    KEYS.put("jobname", Key.NAME);
  }

  private KeyNames() {}

  /** The key for a textbook's name such as "burst time", unless the thread has that key too. */
  public static @Nullable Key alias(String name) {
    return switch (Text.fold(name)) {
      case "arrivaltime" -> Key.ARRIVAL;
      case "bursttime" -> Key.BURSTS;
      default -> null;
    };
  }

  /** The key of that name in any spelling, whichever section it belongs in. */
  public static @Nullable Key find(String name) {
    Key exact = KEYS.get(name);
    return exact != null ? exact : KEYS.get(Text.fold(name));
  }

  /** The standard spelling of a name in this section; an unknown one stays as it is. */
  public static String standard(String name, Section section) {
    Key key = find(name);
    if (key != null && key.section == section) {
      return key.spelling;
    }
    if (section == Section.TOP && (isThreads(name) || isScheduler(name))) {
      return isThreads(name) ? THREADS : SCHEDULER;
    }
    return name;
  }

  private static boolean isThreads(String name) {
    return List.of("threads", "thread", "jobs", "job").contains(Text.fold(name));
  }

  private static boolean isScheduler(String name) {
    return Text.fold(name).equals("scheduler");
  }

  /** The advice for a name that is not a key of its section. */
  public static String advice(String name, Section section) {
    Key elsewhere = find(name);
    if (elsewhere == null && !isThreads(name) && !isScheduler(name)) {
      return "the nearest known key is \"" + Text.nearest(name, known(section)) + "\"";
    }
    return switch (elsewhere == null ? Section.TOP : elsewhere.section) {
      case TOP -> "it belongs at the top level of the file";
      case SCHEDULER -> "it belongs inside \"Scheduler\"";
      case THREAD -> "it belongs inside a thread";
    };
  }

  private static List<String> known(Section section) {
    List<String> known = new ArrayList<>();
    if (section == Section.TOP) {
      known.addAll(List.of(THREADS, SCHEDULER));
    }
    for (Key key : section.keys()) {
      known.add(key.spelling);
    }
    return known;
  }
}
