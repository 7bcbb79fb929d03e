package timeslice.c;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Parses declarations of variables and types, and passes over prototypes. */
final class DeclarationParser {
  /**
   * A variable's complete type, and the first values of it or of its elements.
   *
   * @param text the bytes of a char array that starts as a string, which then has no values
   */
  private record Initial(Type type, List<Expr> values, String text) {}

  private final Tokens tokens;
  private final Unit unit;
  private final ExpressionParser expressions;
  private final TypeParser types;

  /** Globals with no initialiser so far, which C lets a file declare again. */
  private final Set<String> tentative = new HashSet<>();

  DeclarationParser(Tokens tokens, Unit unit, ExpressionParser expressions) {
    this.tokens = tokens;
    this.unit = unit;
    this.expressions = expressions;
    this.types = expressions.types();
  }

  /**
   * Reads from the first name to the semicolon, and returns the code that initialises the locals.
   *
   * @param scopeEnd the label at which they go out of scope
   */
  Code declarators(TypeParser.Specifiers specifiers, Instruction scopeEnd) throws CompileError {
    Code code = new Code();
    if (tokens.accept(";")) {
      return code;
    }
    do {
      Type base = types.pointer(specifiers.type());
      Token name = tokens.name();
      if (specifiers.storage().equals("typedef")) {
        typedef(name, base);
      } else if (tokens.at("(")) {
        prototype();
      } else {
        code.add(variable(name, types.array(name, base), specifiers.storage(), scopeEnd));
      }
    } while (tokens.accept(","));
    tokens.expect(";");
    return code;
  }

  private void typedef(Token name, Type type) throws CompileError {
    if (tokens.at("[") || tokens.at("(")) {
      throw name.error("a typedef of an array or a function is not supported; write the type out");
    }
    unit.scope.declare(name, new Symbol.Alias(type));
  }

  /** Calls are checked against the definition, so a prototype adds nothing. */
  private void prototype() throws CompileError {
    tokens.skipPair("(", ")");
    if (tokens.at("{")) {
      throw tokens
          .peek()
          .error("a function inside another is not supported; is a '}' missing above?");
    }
  }

  private Code variable(Token name, Type type, String storage, Instruction scopeEnd)
      throws CompileError {
    Code code = new Code();
    if (storage.equals("extern") && !tokens.at("=")) {
      return code;
    }
    Initial initial = tokens.accept("=") ? initializer(type) : new Initial(type, List.of(), "");
    if (initial.type().isArray() && initial.type().length() == 0) {
      throw name.error("the array " + name.quoted() + " has no size; put one in the brackets");
    }
    Function function = unit.function;
    if (function == null) {
      global(name, initial);
      return code;
    }
    Symbol.Storage variable =
        storage.isEmpty()
            ? local(function, name, initial, code)
            : unit.addGlobal(name, initial.type(), constants(initial));
    unit.scope.declare(name, variable);
    Instruction declared = Instruction.label(name);
    function.locals.add(new Function.Local(variable, declared, scopeEnd));
    return code.add(declared);
  }

  private void global(Token name, Initial initial) throws CompileError {
    List<Long> values = constants(initial);
    if (tentative.contains(name.text())
        && unit.scope.findHere(name.text()) instanceof Symbol.Storage earlier
        && earlier.fixed() == null
        && earlier.type().spelling().equals(initial.type().spelling())) {
      unit.initialize(earlier, values.isEmpty() ? 0 : values.get(0));
    } else {
      unit.scope.declare(name, unit.addGlobal(name, initial.type(), values));
    }
    if (values.isEmpty()) {
      tentative.add(name.text());
    } else {
      tentative.remove(name.text());
    }
  }

  private Symbol.Storage local(Function function, Token name, Initial initial, Code code) {
    Type type = initial.type();
    List<Expr> values = initial.values();
    boolean fixed = type.readOnly() && !values.isEmpty() && values.get(0).isConstant();
    Symbol.Storage variable =
        function.newVariable(name, type, fixed ? Long.valueOf(values.get(0).value()) : null);
    if (values.isEmpty() && initial.text().isEmpty()) {
      return variable;
    }
    code.add(Op.STATEMENT, name);
    if (type.isArray()) {
      code.add(Expr.variable(variable, name).load()).add(Op.CLEAR, name);
      if (values.isEmpty()) {
        code.add(unit.literal(initial.text(), name).load());
        code.add(Op.COPY, name, Kind.CHAR, initial.text().length());
      }
      for (int i = 0; i < values.size(); i++) {
        code.add(values.get(i).load()).add(Op.FILL, name, type.element().kind(), i);
      }
    } else {
      code.add(values.get(0).load()).add(Op.STORE_LOCAL, name, type.kind(), variable.slot());
    }
    code.add(Op.POP, name);
    return variable;
  }

  private static List<Long> constants(Initial initial) throws CompileError {
    List<Long> constants = new ArrayList<>();
    for (Expr value : initial.values()) {
      if (!value.isConstant()) {
        throw value
            .token()
            .error(
                "a global or static variable must start as a constant; assign this in a function");
      }
      constants.add(value.value());
    }
    for (char c : initial.text().toCharArray()) {
      constants.add(Kind.CHAR.wrap(c));
    }
    return constants;
  }

  private Initial initializer(Type type) throws CompileError {
    Token start = tokens.peek();
    boolean braced = tokens.accept("{");
    List<Expr> values = List.of();
    String text = "";
    if (!type.isArray()) {
      values = List.of(expressions.assignment().assignedTo(type));
    } else if (type.isString() && tokens.peek().sort() == Token.Sort.STRING) {
      text = characters(type);
    } else if (braced) {
      values = elements(type.element(), start);
    } else {
      throw tokens.expected("the elements of the array in braces, as in {1, 2, 3}");
    }
    if (braced) {
      tokens.accept(",");
      tokens.expect("}");
    }
    int count = values.size() + text.length();
    if (type.isArray() && type.length() == 0) {
      return new Initial(type.element().array(count), values, text);
    } else if (type.isArray() && count > type.length()) {
      throw start.error(
          count + " elements do not fit an array of " + type.length() + "; make it larger");
    }
    return new Initial(type, values, text);
  }

  /** C leaves the closing 0 out of an array that has no room for it. */
  private String characters(Type array) throws CompileError {
    String bytes = Literals.string(tokens);
    return !bytes.isEmpty() && bytes.length() == array.length() ? bytes : bytes + '\0';
  }

  private List<Expr> elements(Type element, Token brace) throws CompileError {
    if (tokens.at("}")) {
      return List.of(Expr.constant(element, 0, brace));
    }
    List<Expr> values = new ArrayList<>();
    do {
      if (tokens.at("[")) {
        throw tokens.peek().error("designated initialisers are not supported; list every element");
      }
      values.add(expressions.assignment().assignedTo(element));
    } while (tokens.accept(",") && !tokens.at("}"));
    return values;
  }
}
