package timeslice.kernel.thread;

/**
 * What a thread may still do.
 *
 * @param events a bit for each event that it, or a thread that it creates directly or indirectly,
 *     may set
 * @param cancellationPoint whether it may itself reach a cancellation point
 * @param mayEnd whether its function may return or fault
 * @param waitsOrCreates whether it may wait, for an event or a time, or create a thread
 */
public record Reach(int events, boolean cancellationPoint, boolean mayEnd, boolean waitsOrCreates) {
  public static final int ALL_EVENTS = (1 << Limits.EVENTS) - 1;
  public static final Reach ANYTHING = new Reach(ALL_EVENTS, true, true, true);

  /** What may be done on either of two paths. */
  public Reach or(Reach other) {
    return new Reach(
        events | other.events,
        cancellationPoint || other.cancellationPoint,
        mayEnd || other.mayEnd,
        waitsOrCreates || other.waitsOrCreates);
  }
}
