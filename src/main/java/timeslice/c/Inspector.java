package timeslice.c;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows variables as a debugger would. It changes nothing, and never faults. */
final class Inspector {
  private static final int MOST_ELEMENTS = 16;
  private static final int MOST_CHARACTERS = 60;

  private final Memory memory;

  Inspector(Memory memory) {
    this.memory = memory;
  }

  List<Variable> globals(Image image) {
    List<Variable> globals = new ArrayList<>();
    for (Image.Global global : image.globals()) {
      if (global.fileScope()) {
        globals.add(show(global.variable(), memory.global(global.variable().slot())));
      }
    }
    return List.copyOf(globals);
  }

  List<StackFrame> stack(@Nullable Frame top, Instruction[] code) {
    List<StackFrame> frames = new ArrayList<>();
    for (Frame frame = top; frame != null; frame = frame.caller) {
      frames.add(new StackFrame(frame.function.name.text(), frame.line(code), locals(frame)));
    }
    return List.copyOf(frames);
  }

  private List<Variable> locals(Frame frame) {
    int address = Math.max(frame.function.entry, frame.pc - 1);
    // An inner variable comes later, and so hides an outer one of the same name.
    Map<String, Variable> visible = new LinkedHashMap<>();
    for (Function.Local local : frame.function.locals) {
      if (local.from().address <= address && address < local.to().address) {
        Symbol.Storage variable = local.variable();
        long value =
            variable.global() ? memory.global(variable.slot()) : frame.slots[variable.slot()];
        visible.put(variable.name(), show(variable, value));
      }
    }
    return List.copyOf(visible.values());
  }

  private Variable show(Symbol.Storage variable, long value) {
    return new Variable(variable.name(), variable.type().spelling(), value(variable.type(), value));
  }

  private String value(Type type, long value) {
    return switch (type.kind()) {
      case BOOL -> value == 0 ? "false" : "true";
      case CHAR ->
          value >= ' ' && value <= '~' ? value + " '" + (char) value + "'" : Long.toString(value);
      case UNSIGNED_LONG -> Long.toUnsignedString(value);
      case POINTER, ARRAY -> pointedTo(type.element(), value);
      default -> Long.toString(value);
    };
  }

  private String pointedTo(Type element, long address) {
    CArray array = memory.find(address);
    int offset = Address.offset(address);
    if (array == null || offset < 0 || offset > array.size) {
      return address == 0 ? "NULL" : "(invalid)";
    }
    return element.kind() == Kind.CHAR ? string(array, offset) : elements(element, array, offset);
  }

  private String elements(Type element, CArray array, int start) {
    Kind kind = element.kind();
    int count = (array.size - start) / kind.size;
    List<String> shown = new ArrayList<>();
    for (int i = 0; i < Math.min(count, MOST_ELEMENTS); i++) {
      shown.add(value(element, array.get(start + i * kind.size, kind)));
    }
    return "{" + String.join(", ", shown) + (count > MOST_ELEMENTS ? ", ...}" : "}");
  }

  private static String string(CArray array, int start) {
    StringBuilder bytes = new StringBuilder();
    for (int at = start; at < array.size && array.get(at, Kind.CHAR) != 0; at++) {
      if (at - start == MOST_CHARACTERS) {
        return '"' + Literals.decode(bytes.toString()) + "\"...";
      }
      bytes.append(escape((char) array.get(at, Kind.UNSIGNED_CHAR)));
    }
    return '"' + Literals.decode(bytes.toString()) + '"';
  }

  private static String escape(char c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\t' -> "\\t";
      case '"', '\\' -> "\\" + c;
      default ->
          c < ' ' || c == 0x7F
              ? "\\" + Integer.toOctalString(0x200 + c).substring(1)
              : String.valueOf(c);
    };
  }
}
