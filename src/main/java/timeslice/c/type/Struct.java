package timeslice.c.type;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The members of a struct or a union, laid out as gcc does. */
public final class Struct {
  private final boolean union;
  private final List<Field> fields = new ArrayList<>();
  private final Map<String, Field> byName = new HashMap<>();

  /** For each bit-field, the run of adjacent bit-fields that it is in. */
  private final Map<String, List<Field>> runs = new HashMap<>();

  private List<Field> run = new ArrayList<>();
  private String name;
  private long bitsUsed;
  boolean complete;
  int alignment = 1;

  /** The name is as in "struct node", or empty. */
  public Struct(boolean union, String name) {
    this.union = union;
    this.name = name;
  }

  /** Adds a member at the next offset that is a multiple of the alignment. */
  public void add(String member, Type type, int aligned) {
    long start = union ? 0 : roundUp(bitsUsed, (long) aligned * Byte.SIZE);
    place(new Field(member, type, (int) (start / Byte.SIZE), 0, 0));
    run = new ArrayList<>();
    bitsUsed = Math.max(bitsUsed, start + type.size() * Byte.SIZE);
    alignment = Math.max(alignment, aligned);
  }

  /**
   * A bit-field lies within one unit of its type, unless it is packed. An unnamed one is padding.
   */
  public void addBits(String member, Type type, int bits, boolean packed) {
    long unit = type.size() * Byte.SIZE;
    long start = union ? 0 : bitsUsed;
    if (bits == 0 || (!packed && start % unit + bits > unit)) {
      start = roundUp(start, unit);
    }
    run = bits == 0 || union ? new ArrayList<>() : run;
    if (!member.isEmpty()) {
      Field field =
          new Field(member, type, (int) (start / Byte.SIZE), (int) (start % Byte.SIZE), bits);
      place(field);
      run.add(field);
      runs.put(member, run);
      alignment = Math.max(alignment, packed ? 1 : type.alignment());
    }
    bitsUsed = Math.max(bitsUsed, start + bits);
  }

  private void place(Field field) {
    fields.add(field);
    if (!field.name().isEmpty()) {
      byName.put(field.name(), field);
      return;
    }
    for (Field inner : field.type().struct().byName.values()) {
      byName.put(inner.name(), inner.movedBy(field.offset()));
    }
    field
        .type()
        .struct()
        .runs
        .forEach(
            (inner, its) ->
                runs.put(inner, its.stream().map(each -> each.movedBy(field.offset())).toList()));
  }

  /**
   * The bytes that a write to a bit-field may rewrite. To C, adjacent bit-fields are one memory
   * location. The unit is the part of that location in the bit-field's own word of eight bytes.
   */
  public Field unitOf(Field bitField) {
    List<Field> neighbours = runs.getOrDefault(bitField.name(), List.of(bitField));
    Field last = neighbours.get(neighbours.size() - 1);
    int word = bitField.offset() & -Long.BYTES;
    long ownEnd = bitField.offset() + bitField.size();
    boolean straddles = ownEnd > word + Long.BYTES;
    int start = straddles ? bitField.offset() : Math.max(word, neighbours.get(0).offset());
    long end = straddles ? ownEnd : Math.min(word + Long.BYTES, last.offset() + last.size());
    return new Field("", bitField.type(), start, 0, (int) (end - start) * Byte.SIZE);
  }

  public void finish(int leastAlignment) {
    alignment = Math.max(alignment, leastAlignment);
    complete = true;
  }

  /** A struct with no tag is named after its first typedef. */
  public void nameIfAnonymous(String alias) {
    name = name.isEmpty() ? alias : name;
  }

  public String name() {
    return !name.isEmpty() ? name : union ? "union" : "struct";
  }

  public boolean isUnion() {
    return union;
  }

  public List<Field> fields() {
    return fields;
  }

  /** Also finds the members of its anonymous members. */
  public @Nullable Field find(String member) {
    return byName.get(member);
  }

  public long size() {
    return roundUp(bitsUsed, (long) alignment * Byte.SIZE) / Byte.SIZE;
  }

  private static long roundUp(long value, long multiple) {
    return (value + multiple - 1) / multiple * multiple;
  }
}
