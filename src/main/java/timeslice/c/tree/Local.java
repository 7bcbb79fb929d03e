package timeslice.c.tree;

import org.jspecify.annotations.Nullable;
import timeslice.c.lex.Token;
import timeslice.c.type.Type;

/** A variable that lives as long as a call. */
public final class Local {
  public final Token name;
  public final int slot;
  public Type type;

  /** Whether its address is taken. */
  public boolean addressed;

  /** Whether it is declared without an initial value. */
  public boolean startsUnwritten;

  /** The value of a const variable, if the compiler knows it. */
  public @Nullable Long fixed;

  public Local(Token name, Type type, int slot) {
    this.name = name;
    this.type = type;
    this.slot = slot;
  }

  /** If true, the slot holds the variable's address. If false, no other thread can reach it. */
  public boolean isInMemory() {
    return addressed || !type.isScalar();
  }

  /** The expression that names this variable at a place in the source. */
  public Expr at(Token place) {
    return new Expr.OfLocal(type, place, this);
  }
}
