package timeslice.c;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The labels of one switch statement, and the code that picks among them. */
final class Switch {
  private final Kind kind;
  private final Code tests;
  private final Set<Long> values = new HashSet<>();
  private @Nullable Instruction otherwise;

  Switch(Expr subject) throws CompileError {
    subject.requireInteger();
    kind = subject.kind().promoted();
    tests = subject.load();
  }

  Instruction addCase(Token keyword, long constant) throws CompileError {
    long value = kind.wrap(constant);
    if (!values.add(value)) {
      throw keyword.error("this switch already has a case " + value + "; remove one");
    }
    Instruction label = Instruction.label(keyword);
    tests.add(new Instruction(Op.CASE, keyword, kind, value, label));
    return label;
  }

  Instruction addDefault(Token keyword) throws CompileError {
    if (otherwise != null) {
      throw keyword.error("this switch already has a default; remove one");
    }
    otherwise = Instruction.label(keyword);
    return otherwise;
  }

  /** The code that goes before the body, once all the labels are known. */
  Code dispatch(Instruction end) {
    return tests.add(Op.POP, end.token).jump(Op.JUMP, otherwise == null ? end : otherwise);
  }
}
