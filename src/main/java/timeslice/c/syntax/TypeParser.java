package timeslice.c.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Token;
import timeslice.c.type.Kind;
import timeslice.c.type.Type;

/** Parses the words before the names of a declaration. */
final class TypeParser extends Parser {
  /** The storage is "static", "extern", "typedef" or "". */
  record Specifiers(
      Type type, String storage, boolean threadLocal, boolean inline, GnuAttributes attributes) {}

  /** Stands for the type of the initialiser, after {@code __auto_type}. */
  static final Type INFERRED = Type.of(Kind.INT);

  private enum Word {
    BASIC,
    NAMED,
    STORAGE,
    THREAD_LOCAL,
    INLINE,
    CONST,
    ATOMIC,
    IGNORED,
    REFUSED,
    OTHER
  }

  private final List<String> words = new ArrayList<>();
  private final GnuAttributes attributes = new GnuAttributes();
  private @Nullable Type named;
  private String storage = "";
  private boolean readOnly;
  private boolean atomic;
  private boolean threadLocal;
  private boolean inline;

  private TypeParser(Unit unit) {
    super(unit);
  }

  private static Word classify(Token token) {
    return switch (token.text()) {
      case "void",
          "_Bool",
          "char",
          "short",
          "int",
          "long",
          "signed",
          "__signed__",
          "unsigned",
          "float",
          "double" ->
          Word.BASIC;
      case "struct", "union", "enum", "__typeof__", "__typeof", "__auto_type" -> Word.NAMED;
      case "static", "extern", "typedef" -> Word.STORAGE;
      case "_Thread_local", "__thread" -> Word.THREAD_LOCAL;
      case "inline", "__inline", "__inline__" -> Word.INLINE;
      case "const", "__const", "__const__" -> Word.CONST;
      case "_Atomic" -> Word.ATOMIC;
      case "volatile",
          "__volatile",
          "__volatile__",
          "register",
          "auto",
          "restrict",
          "__restrict",
          "__restrict__",
          "_Noreturn" ->
          Word.IGNORED;
      case "_Complex", "__complex__", "_Imaginary", "__int128", "__int128_t", "__uint128_t" ->
          Word.REFUSED;
      default -> Word.OTHER;
    };
  }

  static boolean startsType(Unit unit, Token token) throws CompileError {
    return classify(token) != Word.OTHER
        || GnuAttributes.startsAt(token)
        || isTypeof(unit, token)
        || unit.typedef(token) != null;
  }

  /** Standard C does not reserve this name, so a source may use it for something else. */
  private static boolean isTypeof(Unit unit, Token token) {
    return token.is("typeof") && unit.scope.find("typeof") == null;
  }

  static Specifiers specifiers(Unit unit) throws CompileError {
    return new TypeParser(unit).read();
  }

  /** Reads the qualifiers after a star. */
  static Type qualifiers(Unit unit, Type type) throws CompileError {
    TypeParser parser = new TypeParser(unit);
    boolean more = true;
    while (more) {
      more = parser.qualifier();
    }
    return type.qualified(parser.readOnly, parser.atomic);
  }

  private Specifiers read() throws CompileError {
    Token start = tokens.peek();
    boolean more = true;
    while (more) {
      more = typeWord() || qualifier() || storageWord();
    }
    if (named == null && words.isEmpty()) {
      implicitInt(start);
    }
    Type type = named != null ? named : Type.of(basicKind(start));
    if (type != INFERRED) {
      type = type.qualified(readOnly || type.isConst(), atomic || type.isAtomic());
    }
    return new Specifiers(type, storage, threadLocal, inline, attributes);
  }

  private void implicitInt(Token start) throws CompileError {
    Token second = tokens.peekSecond();
    boolean nameFollows = second.sort() == Token.Sort.WORD || second.is("*");
    boolean inFile = unit.body == null;
    if (tokens.atName()
        && nameFollows
        && unit.scope.find(tokens.peek().text()) == null
        && (!unit.linker.isLibrary() || tokens.peek().text().endsWith("_t"))) {
      throw Unit.notSupplied("the type ", tokens.peek());
    } else if (unit.linker.isLibrary()
        || !tokens.atName()
        || nameFollows
        || (!inFile && start == tokens.peek())) {
      throw tokens.expected("a type such as int, char or void");
    }
    unit.warn(start, tokens.peek().quoted() + " has no type, so it is taken as int");
  }

  private boolean typeWord() throws CompileError {
    Token token = tokens.peek();
    Word word = classify(token);
    if (word == Word.REFUSED) {
      throw token.error(token.quoted() + " is not supported; use long or double");
    } else if (word == Word.BASIC && named == null) {
      words.add(tokens.take().text().replace("__", ""));
      return true;
    } else if (named != null || !words.isEmpty()) {
      return false;
    } else if (word == Word.NAMED
        || isTypeof(unit, token)
        || (word == Word.ATOMIC && tokens.peekSecond().is("("))) {
      atomic |= word == Word.ATOMIC;
      named = named(tokens.take());
      return true;
    }
    Type aliased = unit.typedef(token);
    named = aliased == null ? null : aliased.writtenAs(token.text());
    return named != null && tokens.accept(token.text());
  }

  private Type named(Token keyword) throws CompileError {
    return switch (keyword.text()) {
      case "struct", "union" -> new TagParser(unit).struct(keyword);
      case "enum" -> new TagParser(unit).enumeration(keyword);
      case "__auto_type" -> INFERRED;
      default -> {
        unit.enter(tokens.expect("("));
        Type type =
            startsType(unit, tokens.peek())
                ? new DeclaratorParser(unit).typeName()
                : unit.expressions().expression().type();
        tokens.expect(")");
        unit.leave();
        yield type;
      }
    };
  }

  private boolean qualifier() throws CompileError {
    if (GnuAttributes.startsAt(tokens.peek())) {
      attributes.read(unit);
      return true;
    }
    Word word = classify(tokens.peek());
    readOnly |= word == Word.CONST;
    atomic |= word == Word.ATOMIC;
    boolean found =
        word == Word.CONST
            || word == Word.ATOMIC
            || word == Word.IGNORED
            || tokens.at("__extension__");
    return found && tokens.accept(tokens.peek().text());
  }

  private boolean storageWord() {
    Word word = classify(tokens.peek());
    if (word == Word.STORAGE && storage.isEmpty()) {
      storage = tokens.take().text();
      return true;
    }
    threadLocal |= word == Word.THREAD_LOCAL;
    inline |= word == Word.INLINE;
    return (word == Word.THREAD_LOCAL || word == Word.INLINE)
        && tokens.accept(tokens.peek().text());
  }

  private Kind basicKind(Token start) throws CompileError {
    boolean unsigned = words.remove("unsigned");
    boolean signed = !unsigned && words.remove("signed");
    boolean integer = words.remove("int");
    Collections.sort(words);
    Kind kind =
        switch (String.join(" ", words)) {
          case "" -> unsigned ? Kind.UNSIGNED_INT : Kind.INT;
          case "char" -> unsigned ? Kind.UNSIGNED_CHAR : signed ? Kind.SIGNED_CHAR : Kind.CHAR;
          case "short" -> unsigned ? Kind.UNSIGNED_SHORT : Kind.SHORT;
          case "long" -> unsigned ? Kind.UNSIGNED_LONG : Kind.LONG;
          case "long long" -> unsigned ? Kind.UNSIGNED_LONG_LONG : Kind.LONG_LONG;
          case "void" -> Kind.VOID;
          case "_Bool" -> Kind.BOOL;
          case "float" -> Kind.FLOAT;
          case "double" -> Kind.DOUBLE;
          case "double long" -> Kind.LONG_DOUBLE;
          default -> null;
        };
    boolean modified = integer || signed || unsigned;
    if (kind == null
        || (modified && (!kind.isInteger() || kind == Kind.BOOL))
        || (integer && kind.size == 1)) {
      throw start.error("these words do not make a type; write one such as unsigned long");
    }
    return kind;
  }
}
