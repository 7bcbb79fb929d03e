package timeslice.c.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.Bounds;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Token;
import timeslice.c.type.Field;
import timeslice.c.type.Kind;
import timeslice.c.type.Struct;
import timeslice.c.type.Type;

/** Parses structs, unions and enums. */
final class TagParser extends Parser {
  private static final int NO_BITS = -1;

  private record Member(
      Token place, String name, Type type, int bits, int aligned, boolean packed) {}

  private final GnuAttributes attributes = new GnuAttributes();

  TagParser(Unit unit) {
    super(unit);
  }

  private @Nullable Token tag(Token keyword) throws CompileError {
    attributes.read(unit);
    if (tokens.at("{")) {
      return null;
    }
    Token name = tokens.name();
    return name.with(Token.Sort.WORD, keyword.text() + " " + name.text());
  }

  /** struct: ("struct" | "union") name? ("{" member* "}")? */
  Type struct(Token keyword) throws CompileError {
    Token tag = tag(keyword);
    Type type = Type.of(new Struct(keyword.is("union"), tag == null ? "" : tag.text()));
    if (tag != null) {
      if (known(tag) instanceof Symbol.Alias alias) {
        type = alias.type();
      } else {
        unit.scope.declare(tag, new Symbol.Alias(type));
      }
    }
    if (tokens.at("{")) {
      List<Member> members = members();
      if (tag != null && type.isComplete()) {
        throw Scope.alreadyDefined(tag);
      }
      attributes.read(unit);
      layOut(type.struct(), members);
    }
    return type;
  }

  private @Nullable Symbol known(Token tag) throws CompileError {
    if (tokens.at("{") || tokens.at(";")) {
      return unit.scope.findHere(tag.text());
    }
    // A source may name its own struct before defining it, as preprocessed glibc headers do.
    boolean maySupply = unit.hasIncluded("stddef.h") && !unit.definesStruct(tag.text());
    return maySupply ? unit.find(tag.text()) : unit.scope.find(tag.text());
  }

  private List<Member> members() throws CompileError {
    List<Member> members = new ArrayList<>();
    unit.enter(tokens.take());
    while (!tokens.accept("}")) {
      if (tokens.accept(";") || new DeclarationParser(unit).staticAssertion()) {
        continue;
      }
      Token start = tokens.peek();
      TypeParser.Specifiers specifiers = TypeParser.specifiers(unit);
      if (!tokens.at(";")) {
        do {
          members.add(member(specifiers));
        } while (tokens.accept(","));
      } else if (specifiers.type().isStruct() && !specifiers.type().struct().name().contains(" ")) {
        members.add(new Member(start, "", specifiers.type(), NO_BITS, 1, false));
      }
      if (!tokens.at("}")) {
        tokens.expect(";");
      }
    }
    unit.leave();
    return members;
  }

  private Member member(TypeParser.Specifiers specifiers) throws CompileError {
    Token place = tokens.peek();
    String name = "";
    Type type = specifiers.type();
    if (!tokens.at(":")) {
      DeclaratorParser.Declarator declarator = new DeclaratorParser(unit).named(type);
      place = declarator.name();
      name = place.text();
      type = declarator.type();
    }
    long bits = NO_BITS;
    if (tokens.accept(":")) {
      bits = unit.expressions().constant("the width of a bit-field");
      if (!type.isInteger() || bits < (name.isEmpty() ? 0 : 1) || bits > type.size() * Byte.SIZE) {
        throw place.error("a bit-field needs an integer type, and a width that fits that type");
      }
    }
    if (type.isVariableArray()
        || type.isFunction()
        || type.isVoid()
        || (!type.isArray() && !type.isComplete())) {
      throw place.error(
          "a member cannot have the type "
              + type.spelling()
              + ", which has no fixed size; use a pointer");
    }
    GnuAttributes own = new GnuAttributes().read(unit);
    GnuAttributes shared = specifiers.attributes();
    int aligned = Math.max(own.aligned, shared.aligned);
    return new Member(place, name, type, (int) bits, aligned, own.packed || shared.packed);
  }

  private void layOut(Struct struct, List<Member> members) throws CompileError {
    for (Member member : members) {
      boolean packed = attributes.packed || member.packed();
      if (struct.find(member.name()) != null) {
        throw Scope.alreadyDefined(member.place());
      } else if (member.bits() == NO_BITS) {
        int natural = packed ? 1 : member.type().alignment();
        struct.add(member.name(), member.type(), Math.max(member.aligned(), natural));
      } else {
        struct.addBits(member.name(), member.type(), member.bits(), packed);
      }
      Field field = struct.find(member.name());
      if (field != null && field.isBitField() && field.size() > Long.BYTES) {
        throw member.place().error("a packed bit-field that spans 9 bytes is not supported");
      } else if (struct.size() > Bounds.MEMORY) {
        throw member.place().error("this struct needs more than 256 MB of memory; make it smaller");
      }
    }
    struct.finish(attributes.aligned);
  }

  /** enum: "enum" name? ("{" name ("=" constant)? ("," ...)* "}")? */
  Type enumeration(Token keyword) throws CompileError {
    Token tag = tag(keyword);
    if (tag != null && !tokens.at("{")) {
      return unit.scope.find(tag.text()) instanceof Symbol.Alias alias
          ? alias.type()
          : Type.of(Kind.UNSIGNED_INT);
    }
    Type type = enumerators();
    if (tag != null) {
      unit.scope.declare(tag, new Symbol.Alias(type));
    }
    return type;
  }

  private Type enumerators() throws CompileError {
    tokens.expect("{");
    long lowest = 0;
    long highest = 0;
    long next = 0;
    do {
      Token name = tokens.name();
      new GnuAttributes().read(unit);
      long value = tokens.accept("=") ? unit.expressions().constant("an enum's value") : next;
      Kind kind = value == (int) value ? Kind.INT : smallest(Kind.INT, value, value);
      unit.scope.declare(name, new Symbol.Enumerator(Type.of(kind), value));
      lowest = Math.min(lowest, value);
      highest = Math.max(highest, value);
      next = value + 1;
    } while (tokens.accept(",") && !tokens.at("}"));
    tokens.expect("}");
    return Type.of(
        smallest(attributes.read(unit).packed ? Kind.SIGNED_CHAR : Kind.INT, lowest, highest));
  }

  /** Like gcc, makes an enum unsigned unless one of its values is negative. */
  private static Kind smallest(Kind least, long lowest, long highest) {
    Kind kind = least;
    while (kind.signed != (lowest < 0)
        || kind.wrap(lowest) != lowest
        || kind.wrap(highest) != highest) {
      kind = Kind.of(kind.ordinal() + 1);
    }
    return kind;
  }
}
