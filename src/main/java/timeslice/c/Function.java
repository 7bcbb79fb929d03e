package timeslice.c;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function that the library defines. Nothing changes it once the library is compiled. */
final class Function implements Symbol {
  /** A variable, and the stretch of code in which it is in scope. */
  record Local(Symbol.Storage variable, Instruction from, Instruction to) {}

  private static final int FRAME_BYTES = 80;

  final Token name;
  final int number;
  final Type result;
  final List<Type> parameters;
  final List<Local> locals = new ArrayList<>();

  /** The local arrays, which are made at each call. */
  final List<Symbol.Storage> arrays = new ArrayList<>();

  /** A frame has a slot for each variable, parameters first, and then its operand stack. */
  int variableSlots;

  int operandSlots;
  long arrayBytes;

  /** Its code runs from {@code entry} up to, but not including, {@code end}. */
  int entry;

  int end;
  int firstLine;

  Function(Token name, int number, Type result, List<Type> parameters) {
    this.name = name;
    this.number = number;
    this.result = result;
    this.parameters = parameters;
  }

  boolean canStartThread() {
    return parameters.isEmpty();
  }

  Symbol.Storage newVariable(Token variableName, Type type, @Nullable Long fixed) {
    Symbol.Storage variable =
        new Symbol.Storage(variableName.text(), type, false, variableSlots++, fixed);
    if (type.isArray()) {
      arrays.add(variable);
      arrayBytes += CArray.cost(type);
    }
    return variable;
  }

  /** The memory that one call of it takes. */
  long bytes() {
    return FRAME_BYTES + (long) Long.BYTES * (variableSlots + operandSlots) + arrayBytes;
  }
}
