package timeslice.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values of one object of the file, right or wrong, as a user would type them in a form.
 * Immutable. Where the values stood in a file plays no part in equality.
 */
public final class Fields {
  /** No values at all. */
  public static final Fields EMPTY = new Fields(new Value[0], List.of(), Place.START);

  /**
   * The value of a known key.
   *
   * @param nested whether the text is a JSON list or object that does not suit the key
   */
  record Value(Key key, String text, boolean nested, Place place) {}

  /** A key that means nothing here, kept with its JSON so that saving loses nothing. */
  record Unknown(String name, String json, Place place) {}

  // An object has a handful of values, so a search beats a map in both time and room.
  private final Value[] values;
  private final List<Unknown> unknown;
  private final Place place;

  Fields(Value[] values, List<Unknown> unknown, Place place) {
    this.values = values;
    this.unknown = unknown;
    this.place = place;
  }

  /** The text of a key's value, or "" if it has none. */
  public String get(Key key) {
    Value value = find(key);
    return value == null ? "" : value.text();
  }

  /** These fields with one value replaced. Blank text removes the key. */
  public Fields with(Key key, String text) {
    if (text.equals(get(key))) {
      return this;
    }
    List<Value> changed = new ArrayList<>();
    for (Value value : values) {
      if (value.key() != key) {
        changed.add(value);
      }
    }
    if (!Text.isBlank(text)) {
      changed.add(new Value(key, text, false, Place.START));
    }
    return new Fields(changed.toArray(new Value[0]), unknown, place);
  }

  @Nullable Value find(Key key) {
    for (Value value : values) {
      if (value.key == key) {
        return value;
      }
    }
    return null;
  }

  /** Where a key's value stands, or where the object does if it lacks the key. */
  Place placeOf(@Nullable Key key) {
    Value value = key == null ? null : find(key);
    return value == null ? place : value.place();
  }

  List<Unknown> unknown() {
    return unknown;
  }

  /** Whether there is nothing here but values of these keys. */
  boolean hasOnly(List<Key> keys) {
    for (Value value : values) {
      if (!keys.contains(value.key()) || value.nested()) {
        return false;
      }
    }
    return unknown.isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Fields that && sameValues(that) && sameUnknown(that));
  }

  private boolean sameValues(Fields that) {
    for (Value mine : values) {
      Value theirs = that.find(mine.key());
      if (theirs == null || !mine.text().equals(theirs.text()) || mine.nested != theirs.nested) {
        return false;
      }
    }
    return values.length == that.values.length;
  }

  private boolean sameUnknown(Fields that) {
    if (unknown.size() != that.unknown.size()) {
      return false;
    }
    for (int i = 0; i < unknown.size(); i++) {
      Unknown mine = unknown.get(i);
      Unknown theirs = that.unknown.get(i);
      if (!mine.name().equals(theirs.name()) || !mine.json().equals(theirs.json())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = unknown.size();
    for (Value value : values) {
      hash += Objects.hash(value.key(), value.text());
    }
    return hash;
  }

  @Override
  public String toString() {
    return DraftWriter.write(this);
  }
}
