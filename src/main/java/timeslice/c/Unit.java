package timeslice.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The translation unit: what the parsers have found so far, and the scope that they are in. */
final class Unit {
  private final List<Instruction> code = new ArrayList<>();
  private final List<Function> functions = new ArrayList<>();
  private final List<CallSite> callSites = new ArrayList<>();
  private final List<Image.Global> globals = new ArrayList<>();
  private final List<Image.StaticArray> arrays = new ArrayList<>();
  private final Map<String, Long> literals = new HashMap<>();
  private long globalBytes;

  Scope scope = new Scope(Scope.standard());

  /** The function whose body is being compiled. */
  @Nullable Function function;

  Image image() {
    return new Image(code, functions, callSites, globals, arrays, globalBytes);
  }

  Function addFunction(Token name, Type result, List<Type> parameters) throws CompileError {
    Function added = new Function(name, functions.size(), result, parameters);
    scope.declare(name, added);
    functions.add(added);
    return added;
  }

  int addCallSite(CallSite site) {
    callSites.add(site);
    return callSites.size() - 1;
  }

  /** Adds a global or a static local, with its first value or the first values of its elements. */
  Symbol.Storage addGlobal(Token name, Type type, List<Long> values) throws CompileError {
    globalBytes += type.isArray() ? type.size() : Long.BYTES;
    if (globalBytes > Bounds.MEMORY) {
      throw name.error("the globals need more than 256 MB of memory; make the arrays smaller");
    }
    long initial = values.isEmpty() ? 0 : values.get(0);
    if (type.isArray()) {
      initial = addArray(new Image.StaticArray(name.text(), type, values, null));
    }
    Long fixed = type.isArray() || type.readOnly() ? Long.valueOf(initial) : null;
    Symbol.Storage variable = new Symbol.Storage(name.text(), type, true, globals.size(), fixed);
    globals.add(new Image.Global(variable, initial, function == null));
    return variable;
  }

  /** Gives a first value to a global that was declared without one. */
  void initialize(Symbol.Storage global, long value) {
    globals.set(global.slot(), new Image.Global(global, value, true));
  }

  /** Equal string literals share one array, as in gcc's build. */
  Expr literal(String bytes, Token token) {
    Type type = Type.CHAR.array(bytes.length() + 1);
    Long address = literals.get(bytes);
    if (address == null) {
      address = addArray(new Image.StaticArray("a string literal", type, List.of(), bytes));
      literals.put(bytes, address);
    }
    return Expr.constant(type, address, token);
  }

  /** The bytes of the string literal that an expression stands for, up to its first 0; or null. */
  @Nullable String literalOf(Expr expr) {
    if (!expr.isConstant() || !expr.type().isAddress() || expr.isNull()) {
      return null;
    }
    String bytes = arrays.get((int) Address.array(expr.value()) - 1).literal();
    // A const pointer can name a huge literal at every call, which would take too long to check.
    if (bytes == null
        || (bytes.length() > Bounds.NAME && expr.token().sort() != Token.Sort.STRING)) {
      return null;
    }
    return bytes.indexOf(0) < 0 ? bytes : bytes.substring(0, bytes.indexOf(0));
  }

  private long addArray(Image.StaticArray array) {
    arrays.add(array);
    return Address.ofArray(arrays.size());
  }

  /** Lays out the body of a function, and works out the size of its frame. */
  void define(Function defined, Code body) throws CompileError {
    defined.entry = code.size();
    body.layOut(code);
    defined.end = code.size();
    int height = 0;
    for (Instruction instruction : code.subList(defined.entry, defined.end)) {
      height = Math.max(0, height + instruction.op.growth - arguments(instruction));
      defined.operandSlots = Math.max(defined.operandSlots, height);
      if (defined.firstLine == 0
          && (instruction.op == Op.STATEMENT || instruction.op == Op.RETURN)) {
        defined.firstLine = instruction.token.line();
      }
    }
    if (defined.variableSlots + defined.operandSlots > Bounds.SLOTS) {
      throw defined.name.error("this function has over 50,000 variables and arguments; split it");
    }
  }

  private int arguments(Instruction instruction) {
    return switch (instruction.op) {
      case CALL -> functions.get(instruction.index()).parameters.size();
      case BUILTIN -> callSites.get(instruction.index()).arguments().size();
      default -> 0;
    };
  }
}
