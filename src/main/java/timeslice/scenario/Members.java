package timeslice.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.Fields.Unknown;
import timeslice.scenario.Fields.Value;
import timeslice.scenario.Key.Section;

/** Gathers the members of the object being read. One serves all the threads, to spare garbage. */
final class Members {
  final Section section;
  final Key[] keys;

  private final Value[] values;
  private int count;

  /** A bit for each key that was given, even with a blank value. */
  private int given;

  private final List<Unknown> unknown = new ArrayList<>();
  private Set<String> otherNames = new HashSet<>();

  Members(Section section) {
    this.section = section;
    this.keys = section.keys().toArray(new Key[0]);
    this.values = new Value[keys.length];
  }

  boolean has(Key key) {
    return (given & key.bit) != 0;
  }

  void add(Key key, @Nullable Value value) {
    given |= key.bit;
    if (value != null) {
      values[count++] = value;
    }
  }

  void add(Unknown key) {
    unknown.add(key);
  }

  /** Notes a name that is no {@link Key} here, and tells whether it is new. */
  boolean claim(String name) {
    return otherNames.add(name);
  }

  /** Hands over what was gathered, and starts afresh. */
  Fields finish(Place place) {
    Value[] gathered = new Value[count];
    System.arraycopy(values, 0, gathered, 0, count);
    count = 0;
    given = 0;
    if (otherNames.isEmpty()) {
      return new Fields(gathered, List.of(), place);
    }
    Fields fields = new Fields(gathered, List.copyOf(unknown), place);
    unknown.clear();
    otherNames = new HashSet<>();
    return fields;
  }
}
