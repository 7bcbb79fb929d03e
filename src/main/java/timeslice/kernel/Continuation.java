package timeslice.kernel;

/** The rest of a thread's work. */
@FunctionalInterface
public interface Continuation {
  /** Runs until the thread needs time to pass, and returns what it needs that time for. */
  Request resume(SystemCalls kernel);
}
