package timeslice.kernel;

/** The rest of a thread's work. */
@FunctionalInterface
public interface Continuation {
  /** Runs until the thread needs time to pass, and says what for. */
  Request resume(SystemCalls kernel);
}
