package timeslice.scenario.field;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.problem.Place;
import timeslice.setting.Key;
import timeslice.text.Text;

/**
 * The values of one object of the file, right or wrong, as a user would type them in a form.
 * Immutable. Equality ignores the values' places in the file.
 */
public final class Fields {
  public static final Fields EMPTY = new Fields(List.of(), List.of(), Place.START);

  /**
   * The value of a known key.
   *
   * @param nested whether the text is a JSON list or object that does not suit the key
   */
  public record Value(Key key, String text, boolean nested, Place place) {}

  /** A key that means nothing here, kept with its JSON so that saving loses nothing. */
  public record Unknown(String name, String json, Place place, Place valuePlace) {}

  private final Map<Key, Value> values = new EnumMap<>(Key.class);
  private final List<Unknown> unknown;
  private final Place place;

  public Fields(Collection<Value> values, List<Unknown> unknown, Place place) {
    values.forEach(value -> this.values.put(value.key(), value));
    this.unknown = List.copyOf(unknown);
    this.place = place;
  }

  /** The text of a key's value, or "" if it has none. */
  public String get(Key key) {
    Value value = find(key);
    return value == null ? "" : value.text();
  }

  /** The text of a key's value, or its default. */
  public String orUsual(Key key) {
    return find(key) == null ? key.usual : get(key);
  }

  /** These fields with one value replaced. Blank text removes the key. */
  public Fields with(Key key, String text) {
    if (text.equals(get(key))) {
      return this;
    }
    Fields changed = new Fields(values.values(), unknown, place);
    changed.values.compute(
        key,
        (same, old) ->
            Spellings.isAbsent(key, text) ? null : new Value(key, text, false, Place.START));
    return changed;
  }

  public @Nullable Value find(Key key) {
    return values.get(key);
  }

  /** Where a key's value stands, or where the object does if it lacks the key. */
  public Place placeOf(@Nullable Key key) {
    Value value = key == null ? null : find(key);
    return value == null ? place : value.place();
  }

  public List<Unknown> unknown() {
    return unknown;
  }

  /** Whether there is nothing here but values of these keys. */
  public boolean hasOnly(List<Key> keys) {
    return unknown.isEmpty()
        && keys.containsAll(values.keySet())
        && values.values().stream().noneMatch(Value::nested);
  }

  /** Each key in its standard spelling and order, with its value as JSON. */
  public Map<String, String> members() {
    Map<String, String> members = new LinkedHashMap<>();
    values.forEach(
        (key, value) ->
            members.put(
                key.spelling, value.nested() ? value.text() : Spellings.json(key, value.text())));
    unknown.forEach(key -> members.put(key.name(), key.json()));
    return members;
  }

  /** Members as a JSON object, spaced by the joiner. */
  public static String join(Map<String, String> members, StringJoiner object) {
    members.forEach((name, json) -> object.add(Text.json(name) + ": " + json));
    return object.toString();
  }

  private List<Object> withoutPlaces() {
    List<Object> parts = new ArrayList<>();
    values.forEach((key, value) -> Collections.addAll(parts, key, value.text(), value.nested()));
    unknown.forEach(key -> Collections.addAll(parts, key.name(), key.json()));
    return parts;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Fields that && withoutPlaces().equals(that.withoutPlaces()));
  }

  @Override
  public int hashCode() {
    return withoutPlaces().hashCode();
  }

  /** As JSON, on one line. */
  @Override
  public String toString() {
    return join(members(), new StringJoiner(", ", "{", "}"));
  }
}
