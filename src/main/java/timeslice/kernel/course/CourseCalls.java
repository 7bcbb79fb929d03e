package timeslice.kernel.course;

import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.KernelCalls;
import timeslice.kernel.SystemCalls;
import timeslice.kernel.Tcb;
import timeslice.kernel.ThreadBody;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.Priority;
import timeslice.kernel.thread.State;
import timeslice.text.Time;

/**
 * The course's calls that take no time. Each is checked, and is carried out or causes a warning.
 */
public final class CourseCalls implements SystemCalls {
  private static final int LONGEST_NAME = 255;

  private final KernelCalls kernel;
  private final Function<String, @Nullable ThreadBody> library;
  private long creationTime;
  private int createdThen;

  /**
   * {@code library} starts a function by its name, and returns null if there is no such function.
   */
  public CourseCalls(KernelCalls kernel, Function<String, @Nullable ThreadBody> library) {
    this.kernel = kernel;
    this.library = library;
  }

  @Override
  public long now() {
    return kernel.now() / Time.MS;
  }

  @Override
  public Duration exactNow() {
    return Time.toDuration(kernel.now());
  }

  @Override
  public int create(String name, String function, String priority, long cancelMode) {
    if (ended() || !mayCreate(name, priority, cancelMode) || !hasRoom()) {
      return -1;
    }
    ThreadBody body = library.apply(function);
    if (body == null) {
      kernel.warn(
          "function",
          "the library has no function " + quote(function) + ", so no thread is created");
      return -1;
    }
    if (kernel.threads().named(name) != null) {
      kernel.warn(
          "twin", "two threads are named " + quote(name) + "; that name means the lower TID");
    }
    createdThen++;
    Attributes attributes = new Attributes(name, Priority.valueOf(priority), cancelMode == 1);
    return kernel.create(attributes, body, kernel.caller()).tid();
  }

  private boolean mayCreate(String name, String priority, long cancelMode) {
    if (name.equals(Reclaimer.ATTRIBUTES.name())) {
      return kernel.refuse("reserved", "the name \"reclaimer\" is reserved; choose another");
    }
    if (name.length() > LONGEST_NAME) {
      return kernel.refuse(
          "name", "a new thread's name may have at most " + LONGEST_NAME + " characters");
    }
    if (!priority.equals("H") && !priority.equals("M") && !priority.equals("L")) {
      return kernel.refuse(
          "priority", quote(priority) + " is not a priority; use \"H\", \"M\" or \"L\"");
    }
    if (cancelMode != 0 && cancelMode != 1) {
      return kernel.refuse(
          "mode", cancelMode + " is not a cancel mode; use 0 (asynchronous) or 1 (deferred)");
    }
    return true;
  }

  private boolean hasRoom() {
    if (creationTime != kernel.now()) {
      creationTime = kernel.now();
      createdThen = 0;
    }
    if (kernel.threads().alive() >= Limits.THREADS) {
      return kernel.refuse("alive", "no thread is created: at most 100,000 may be alive at once");
    }
    if (createdThen >= Limits.THREADS) {
      return kernel.refuse(
          "instant", "no thread is created: at most 100,000 may be created at one instant");
    }
    return true;
  }

  @Override
  public int cancel(String name) {
    if (ended()) {
      return -1;
    }
    Tcb thread = kernel.threads().named(name);
    if (thread == null) {
      kernel.warn(
          "unknown", "no live thread is named " + quote(name) + ", so nothing is cancelled");
      return -1;
    }
    if (thread == kernel.threads().reclaimer()) {
      kernel.warn("reclaimer", "the reclaimer cannot be cancelled");
      return -1;
    }
    if (!thread.attributes().deferred()) {
      kernel.end(thread, Event.Ending.CANCELLED, kernel.caller());
    } else if (!thread.cancelPending()) {
      kernel.markCancelled(thread, kernel.caller());
    }
    return 0;
  }

  @Override
  public void testCancel() {
    if (kernel.caller().cancelPending() && !ended()) {
      kernel.end(kernel.caller(), Event.Ending.CANCELLATION_POINT, kernel.caller());
    }
  }

  @Override
  public boolean ended() {
    return kernel.caller().state() == State.TERMINATED;
  }

  @Override
  public void setEvent(long event) {
    if (!ended()) {
      kernel.setEvent(event);
    }
  }

  @Override
  public int releaseTerminated() {
    return kernel.threads().terminated().isEmpty() || ended() ? 0 : kernel.releaseTerminated();
  }

  @Override
  public void print(String text) {
    if (!ended()) {
      kernel.emit(new Event.Printed(kernel.now(), kernel.caller().id(), text));
    }
  }

  @Override
  public void warn(String text) {
    kernel.warn(text, text);
  }

  private static String quote(String text) {
    return '"' + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + '"';
  }
}
