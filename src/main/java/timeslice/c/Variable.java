package timeslice.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import timeslice.c.machine.Location;
import timeslice.c.machine.Value;

/**
 * A variable as a debugger shows it. The value of a long array or string is cut short. Its parts
 * are read when they are asked for, so ask before the run continues.
 */
public final class Variable {
  private final String name;
  private final String type;
  private final String value;
  private final @Nullable Value source;
  private final Value.Describer describer;

  /** A variable with no parts. */
  public Variable(String name, String type, String value) {
    this(name, type, value, null, Value.Describer.NONE);
  }

  private Variable(
      String name, String type, String value, @Nullable Value source, Value.Describer describer) {
    this.describer = describer;
    this.name = name;
    this.type = type;
    this.value = value;
    this.source = source;
  }

  static List<Variable> allOf(List<Value> values, Value.Describer describer) {
    List<Variable> all = new ArrayList<>();
    for (Value each : values) {
      all.add(new Variable(each.name(), each.type(), each.text(describer), each, describer));
    }
    return List.copyOf(all);
  }

  public String name() {
    return name;
  }

  public String type() {
    return type;
  }

  /** As the source has it, such as {@code pthread_t p[2]}. An element has only its index. */
  public String declaration() {
    return source == null
        ? type + " " + name
        : name.startsWith("[") || name.startsWith("*")
            ? name
            : source.cType().declaration(name).strip();
  }

  public String value() {
    return value;
  }

  /** Null if the variable was not read from a run. */
  public @Nullable Location location() {
    return source == null ? null : source.location();
  }

  public boolean hasParts() {
    return source != null && source.hasParts();
  }

  /** The members of a struct, the first 1,000 elements of an array, or what a pointer points to. */
  public List<Variable> parts() {
    return source == null ? List.of() : allOf(source.parts(), describer);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variable that
        && name.equals(that.name)
        && type.equals(that.type)
        && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, type, value);
  }

  @Override
  public String toString() {
    // An attribute or a similar object has no parts to show.
    return declaration() + (value.equals("{}") ? "" : " = " + value);
  }
}
