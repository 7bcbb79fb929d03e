package timeslice.c.supply;

import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import timeslice.c.machine.Call;

/**
 * All that Timeslice knows about one supplied function that is written in Java.
 *
 * @param <C> who makes the call
 * @param words how a story describes the call, with {} for the name of its lock; null for the usual
 *     words, and empty to leave the call out
 */
public record Row<C>(
    Footprint footprint, Body<C> body, Cancellation cancellation, @Nullable String words) {
  /** Carries out a call, and returns its result. */
  public interface Body<C> {
    long run(C caller, Call call);
  }

  /** Carries out a call whose result is always 0, or that has none. */
  public interface Action<C> {
    void run(C caller, Call call);
  }

  /** Whether the function is a cancellation point. */
  public enum Cancellation {
    NEVER,
    /** A cancelled thread ends before the body runs. */
    ON_ENTRY,
    /** The body checks for a cancellation itself, because it may have work to finish first. */
    IN_BODY
  }

  public static <C> Row<C> of(Footprint footprint, Body<C> body) {
    return new Row<>(footprint, body, Cancellation.NEVER, null);
  }

  public static <C> Row<C> doing(Footprint footprint, Action<C> action) {
    return of(
        footprint,
        (caller, call) -> {
          action.run(caller, call);
          return 0;
        });
  }

  /** A function that needs nothing but its arguments and memory. */
  public static <C> Row<C> inMemory(ToLongFunction<Call> body) {
    return of(Footprint.MEMORY, (caller, call) -> body.applyAsLong(call));
  }

  public Row<C> cancellable(Cancellation when) {
    return new Row<>(footprint, body, when, words);
  }

  public Row<C> told(String deed) {
    return new Row<>(footprint, body, cancellation, deed);
  }

  /** The error for a name that a header declares, but that has no row. */
  public static IllegalStateException missing(String name) {
    return new IllegalStateException("the supplied function " + name + " has no row");
  }
}
