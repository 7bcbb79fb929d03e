package timeslice.kernel.event;

import org.jspecify.annotations.Nullable;
import timeslice.kernel.thread.ThreadId;

/**
 * Names a lane of a program: a thread's own stack, or one that was given to makecontext. It is
 * equal to another by its id alone, because a wrapper's lane gets its real name a few steps after
 * its start.
 */
public final class ContextId {
  private final int id;
  private final boolean made;
  private volatile String name;
  private boolean provisional;

  private ContextId(int id, boolean made, String name, boolean provisional) {
    this.id = id;
    this.made = made;
    this.name = name;
    this.provisional = provisional;
  }

  public static ContextId ofThread(int id, String name) {
    return new ContextId(id, false, name, false);
  }

  public static ContextId ofStack(int id, String name, boolean provisional) {
    return new ContextId(id, true, name, provisional);
  }

  public int id() {
    return id;
  }

  public String name() {
    return name;
  }

  /** False for a thread's own stack. */
  public boolean isMade() {
    return made;
  }

  public boolean hasProvisionalName() {
    return provisional;
  }

  public void settleName(String settled) {
    name = settled;
    provisional = false;
  }

  /** How a sentence names the code that a thread runs in this lane. */
  public String in(ThreadId thread) {
    return made ? name + " (a context of " + thread + ")" : thread.name();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ContextId that && id == that.id;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return name;
  }
}
