package timeslice.c.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Token;
import timeslice.c.type.Address;
import timeslice.c.type.Type;

/**
 * Something with one address for the whole run: a function, a static variable or a string literal.
 */
public final class Global {
  /** The priority of a function that is no constructor, or no destructor. */
  public static final int NEVER = -1;

  /** The number of its block of memory. */
  public final int number;

  /** The globals that its definition uses, each with the place of its first use. */
  public final Map<Global, Token> uses = new LinkedHashMap<>();

  public Token name;
  public Type type;

  /** A variable's size. A flexible array member makes it larger than the size of its type. */
  public long size;

  public boolean defined;
  public boolean threadLocal;
  public boolean fileScope;

  /** Null until the variable is given its initial values. */
  public @Nullable List<Initial> initial;

  /** The value of a const variable, if the compiler knows it. */
  public @Nullable Long fixed;

  /** The bytes of a string literal, without the closing 0. */
  public @Nullable String literal;

  public @Nullable Body body;

  /** The priorities with which a function runs before main, and at the exit. */
  public int constructor = NEVER;

  public int destructor = NEVER;

  /** The header of a function that the simulation itself carries out; otherwise null. */
  public @Nullable String header;

  /** Why this global cannot be used in a run. That is an error only if a run can reach it. */
  public @Nullable CompileError refusal;

  public Global(int number, Token name, Type type) {
    this.number = number;
    this.name = name;
    this.type = type;
  }

  public long address() {
    return Address.ofBlock(number);
  }

  /** Which of all the globals starts at a constant address; null for any other expression. */
  public static @Nullable Global at(Expr address, List<Global> all) {
    if (address instanceof Expr.Constant constant && address.type().isPointer()) {
      long number = Address.block(constant.value());
      if (number > 0 && number <= all.size() && Address.offset(constant.value()) == 0) {
        return all.get((int) number - 1);
      }
    }
    return null;
  }
}
