package timeslice.c.machine;

import org.jspecify.annotations.Nullable;

/** One stack on which frames lie: a thread's own, or one that was given to makecontext. */
public final class StackSpace {
  /** The id of a thread's own stack. */
  public static final int OWN = 0;

  public final int id;

  /** The bytes that the locals on it may take. */
  public final long size;

  /** Its innermost frame. While a thread runs on it, that thread's {@link CallStack} has this. */
  @Nullable Frame top;

  @Nullable CallStack user;

  public StackSpace(int id, long size) {
    this.id = id;
    this.size = size;
  }

  public @Nullable Frame top() {
    return user == null ? top : user.top();
  }

  public boolean isInUse() {
    return user != null;
  }
}
