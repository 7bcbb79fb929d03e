package timeslice.c.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.Bounds;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Token;
import timeslice.c.tree.Expr;
import timeslice.c.tree.Initial;
import timeslice.c.type.Field;
import timeslice.c.type.Type;

/** Parses the initial value of a variable, including designators and omitted braces. */
final class InitializerParser extends Parser {
  /** The variable's type, now complete, and the values of its parts. */
  record Initializer(Type type, List<Initial> values) {}

  /** An array or struct that is being filled, and the part of it that comes next. */
  private static final class Level {
    private final Field whole;
    private int index;

    Level(Field whole) {
      this.whole = whole;
    }

    boolean isFull() {
      Type type = whole.type();
      if (type.isArray()) {
        return index
            >= (type.isComplete()
                ? type.length()
                : Bounds.MEMORY / Math.max(1, type.target().size()));
      }
      return index >= (type.isStruct() ? type.struct().fields().size() : 1);
    }

    Field part() {
      Type type = whole.type();
      if (type.isArray()) {
        return Field.unnamed(type.target(), whole.offset() + index * (int) type.target().size());
      }
      return type.isStruct() ? type.struct().fields().get(index).movedBy(whole.offset()) : whole;
    }

    void advance() {
      boolean union = whole.type().isStruct() && whole.type().struct().isUnion();
      index = union ? whole.type().struct().fields().size() : index + 1;
    }
  }

  private static final int MOST_VALUES = 1 << 20;

  private final List<Initial> values = new ArrayList<>();

  private InitializerParser(Unit unit) {
    super(unit);
  }

  static Initializer parse(Unit unit, Type type) throws CompileError {
    InitializerParser parser = new InitializerParser(unit);
    Token start = unit.tokens.peek();
    if (type.isVariableArray()) {
      throw start.error("a variable-length array cannot have an initialiser; set it in a loop");
    } else if (!type.isArray() && !type.isComplete()) {
      throw start.error(type.spelling() + " is not defined; list its members first");
    }
    Field whole = Field.unnamed(type, 0);
    int count =
        start.is("{")
            ? parser.braced(whole)
            : parser.single(whole, unit.expressions().assignment());
    return new Initializer(
        type.isComplete() ? type : type.target().array(count).qualified(type.isConst(), false),
        parser.values);
  }

  /** Returns the count of elements that the value fills. */
  private int single(Field part, Expr value) throws CompileError {
    Type type = part.type();
    if (!type.isArray()) {
      values.add(new Initial(part, Conversions.assigned(unit, value, type)));
      return 1;
    } else if (!fillsWhole(type, value)) {
      throw value.error("expected the elements of the array in braces, as in {1, 2, 3}");
    }
    int count = value.type().length();
    // C leaves the closing 0 out of an array that has no room for it.
    if (type.isComplete() && count - 1 > type.length()) {
      tooMany(value.token(), count, type);
    }
    int kept = type.isComplete() ? Math.min(count, type.length()) : count;
    values.add(new Initial(Field.unnamed(type.target().array(kept), part.offset()), value));
    return count;
  }

  private static boolean fillsWhole(Type type, Expr value) {
    if (type.isArray()) {
      return value instanceof Expr.OfGlobal named
          && named.global().literal != null
          && type.target().isInteger()
          && type.target().size() == value.type().target().size();
    }
    return !type.isStruct() || type.matches(value.type());
  }

  /** braced: "{" (designators? (braced | assignment) ",")* "}" */
  private int braced(Field whole) throws CompileError {
    Token brace = tokens.take();
    unit.enter(brace);
    Level root = new Level(whole);
    Deque<Level> path = new ArrayDeque<>(List.of(root));
    int count = 0;
    int excess = 0;
    while (!tokens.at("}")) {
      int repeats = tokens.at("[") || tokens.at(".") ? designators(path) : 0;
      Expr value = tokens.at("{") ? null : unit.expressions().assignment();
      int first = values.size();
      if (value != null
          && count == 0
          && whole.type().isArray()
          && fillsWhole(whole.type(), value)) {
        count = single(whole, value);
        root.index = Integer.MAX_VALUE;
      } else if (fill(path, value)) {
        repeat(path.element(), first, repeats);
        count = Math.max(count, root.index + 1);
        path.element().advance();
      } else {
        excess++;
      }
      if (!tokens.accept(",")) {
        break;
      }
    }
    tokens.expect("}");
    unit.leave();
    if (excess > 0) {
      tooMany(brace, count + excess, whole.type());
    }
    return count;
  }

  private void tooMany(Token place, int count, Type type) throws CompileError {
    String room =
        type.isArray() ? "an array of " + type.length() + "; make it larger" : type.spelling();
    unit.complain(place, count + " elements do not fit " + room);
  }

  /** Puts a value, or the braces that come next, into the next part. False if no part is left. */
  private boolean fill(Deque<Level> path, @Nullable Expr value) throws CompileError {
    for (int tries = 0; tries < MOST_VALUES; tries++) {
      Level level = path.element();
      if (level.isFull() && path.size() == 1) {
        break;
      } else if (level.isFull()) {
        path.pop();
        path.element().advance();
      } else if (value == null) {
        braced(level.part());
        return true;
      } else if (fillsWhole(level.part().type(), value)) {
        single(level.part(), value);
        return true;
      } else {
        path.push(new Level(level.part()));
      }
    }
    if (value == null) {
      tokens.skipPair("{", "}");
    }
    return false;
  }

  /** Moves to the designated part. Returns how many more elements a range covers. */
  private int designators(Deque<Level> path) throws CompileError {
    while (path.size() > 1) {
      path.pop();
    }
    while (true) {
      Token sign = tokens.take();
      int repeats = 0;
      if (sign.is("[")) {
        repeats = element(sign, path.element());
      } else {
        member(tokens.name(), path);
      }
      if (!tokens.at("[") && !tokens.at(".")) {
        tokens.expect("=");
        return repeats;
      } else if (repeats > 0) {
        throw sign.error("a range is supported only as the last designator");
      }
      path.push(new Level(path.element().part()));
    }
  }

  private int element(Token bracket, Level level) throws CompileError {
    long first = unit.expressions().constant("a designator");
    long last = tokens.accept("...") ? unit.expressions().constant("a designator") : first;
    tokens.expect("]");
    level.index = (int) last;
    if (!level.whole.type().isArray()
        || first < 0
        || last < first
        || last != level.index
        || level.isFull()) {
      throw bracket.error(level.whole.type().spelling() + " has no element " + last);
    }
    level.index = (int) first;
    return (int) (last - first);
  }

  private void member(Token name, Deque<Level> path) throws CompileError {
    Level level = path.element();
    Operators.field(level.whole.type(), name);
    List<Field> fields = level.whole.type().struct().fields();
    for (level.index = 0; !fields.get(level.index).name().equals(name.text()); level.index++) {
      Field field = fields.get(level.index);
      if (field.name().isEmpty() && field.type().struct().find(name.text()) != null) {
        path.push(new Level(level.part()));
        member(name, path);
        return;
      }
    }
  }

  private void repeat(Level level, int first, int repeats) throws CompileError {
    List<Initial> once = List.copyOf(values.subList(first, values.size()));
    if (values.size() + (long) repeats * Math.max(1, once.size()) > MOST_VALUES) {
      throw tokens.error("an initialiser may have a million values; set the rest in a loop");
    }
    for (int i = 1; i <= repeats; i++) {
      level.index++;
      for (Initial initial : once) {
        values.add(
            new Initial(initial.part().movedBy(i * (int) level.part().size()), initial.value()));
      }
    }
  }
}
