package timeslice.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses the types in declarations, casts and {@code sizeof}. */
final class TypeParser {
  /**
   * The words before the names of a declaration.
   *
   * @param storage "static", "extern", "typedef" or ""
   */
  record Specifiers(Type type, String storage) {}

  private static final Set<String> BASIC =
      Set.of("void", "_Bool", "char", "short", "int", "long", "signed", "unsigned");
  private static final Set<String> STORAGE = Set.of("static", "extern", "typedef");
  private static final Set<String> IGNORED =
      Set.of("volatile", "inline", "register", "auto", "restrict", "_Noreturn");

  private final Tokens tokens;
  private final Unit unit;
  private final ExpressionParser expressions;

  TypeParser(Tokens tokens, Unit unit, ExpressionParser expressions) {
    this.tokens = tokens;
    this.unit = unit;
    this.expressions = expressions;
  }

  boolean startsType(Token token) {
    String word = token.text();
    return BASIC.contains(word)
        || STORAGE.contains(word)
        || IGNORED.contains(word)
        || token.is("const")
        || token.is("enum")
        || unit.scope.find(word) instanceof Symbol.Alias;
  }

  Specifiers specifiers() throws CompileError {
    Token start = tokens.peek();
    List<String> words = new ArrayList<>();
    Type named = null;
    String storage = "";
    boolean readOnly = false;
    while (true) {
      String word = tokens.peek().text();
      boolean untyped = named == null && words.isEmpty();
      if (untyped && word.equals("enum")) {
        named = enumeration();
        continue;
      } else if (untyped && unit.scope.find(word) instanceof Symbol.Alias alias) {
        named = alias.type();
      } else if (named == null && BASIC.contains(word)) {
        words.add(word);
      } else if (storage.isEmpty() && STORAGE.contains(word)) {
        storage = word;
      } else if (word.equals("const")) {
        readOnly = true;
      } else if (!IGNORED.contains(word)) {
        if (untyped) {
          throw tokens.expected("a type such as int, char or void");
        }
        Type type = named != null ? named : Type.of(basicKind(start, words));
        return new Specifiers(readOnly ? type.asConst() : type, storage);
      }
      tokens.take();
    }
  }

  private static Kind basicKind(Token start, List<String> words) throws CompileError {
    boolean unsigned = words.remove("unsigned");
    boolean signed = !unsigned && words.remove("signed");
    boolean plain = !unsigned && !signed;
    if (words.equals(List.of("char"))) {
      return unsigned ? Kind.UNSIGNED_CHAR : Kind.CHAR;
    } else if (plain && words.equals(List.of("void"))) {
      return Kind.VOID;
    } else if (plain && words.equals(List.of("_Bool"))) {
      return Kind.BOOL;
    }
    words.remove("int");
    return switch (String.join(" ", words)) {
      case "" -> unsigned ? Kind.UNSIGNED_INT : Kind.INT;
      case "short" -> unsigned ? Kind.UNSIGNED_SHORT : Kind.SHORT;
      case "long", "long long" -> unsigned ? Kind.UNSIGNED_LONG : Kind.LONG;
      default -> throw start.error("these words make no type; write one such as unsigned long");
    };
  }

  private Type enumeration() throws CompileError {
    tokens.expect("enum");
    Token name = tokens.at("{") ? null : tokens.name();
    // With this prefix, a tag never clashes with another name.
    Token tag = name == null ? null : name.with(Token.Sort.WORD, "enum " + name.text());
    if (tag != null && !tokens.at("{")) {
      if (unit.scope.find(tag.text()) instanceof Symbol.Alias alias) {
        return alias.type();
      }
      throw tag.error(tag.quoted() + " is not defined; list its values in braces first");
    }
    Type type = enumerators();
    if (tag != null) {
      unit.scope.declare(tag, new Symbol.Alias(type));
    }
    return type;
  }

  /** Like gcc, makes an enum unsigned unless one of its values is negative. */
  private Type enumerators() throws CompileError {
    tokens.expect("{");
    boolean negative = false;
    long next = 0;
    do {
      Token name = tokens.name();
      long value = tokens.accept("=") ? expressions.constant("an enum's value").value() : next;
      if (value != (int) value) {
        throw name.error("this value does not fit an int; use a #define for it");
      }
      unit.scope.declare(name, new Symbol.Constant(Type.INT, value));
      negative |= value < 0;
      next = value + 1;
    } while (tokens.accept(",") && !tokens.at("}"));
    tokens.expect("}");
    return Type.of(negative ? Kind.INT : Kind.UNSIGNED_INT);
  }

  /**
   * The type of a cast or of sizeof. {@code (void *)} is allowed, so that NULL can be spelled out.
   */
  Type typeName() throws CompileError {
    Type base = specifiers().type();
    return base.isVoid() && tokens.accept("*") ? Type.NULL : pointer(base);
  }

  /** Reads the star before a name, if there is one. */
  Type pointer(Type base) throws CompileError {
    Type type = base;
    while (tokens.at("*")) {
      if (!type.isCharacter()) {
        throw tokens.peek().error(Vocabulary.POINTERS);
      }
      tokens.take();
      type = type.pointer();
      while (tokens.at("const") || IGNORED.contains(tokens.peek().text())) {
        type = tokens.take().is("const") ? type.asConst() : type;
      }
    }
    if (tokens.at("(") && tokens.peekSecond().is("*")) {
      throw tokens.peekSecond().error(Vocabulary.POINTERS);
    }
    return type;
  }

  /** Reads the brackets after a variable's name, if there are any. */
  Type array(Token name, Type element) throws CompileError {
    if (element.isVoid()) {
      throw name.error(name.quoted() + " cannot be void; give it a type such as int");
    } else if (!tokens.accept("[")) {
      return element;
    }
    int length = tokens.at("]") ? 0 : length(element);
    tokens.expect("]");
    if (tokens.at("[")) {
      throw tokens
          .peek()
          .error(
              "arrays of more than one dimension are not supported; use a[row * width + column]");
    }
    return element.array(length);
  }

  private int length(Type element) throws CompileError {
    Token start = tokens.peek();
    long length =
        expressions.constant("variable-length arrays are not supported: the size").value();
    if (length < 1) {
      throw start.error("an array needs a size of 1 or more");
    } else if (length > Bounds.MEMORY / element.size()) {
      throw start.error("this array needs more than 256 MB of memory; make it smaller");
    }
    return (int) length;
  }
}
