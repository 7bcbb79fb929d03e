package timeslice.kernel;

/** Why a policy decided as it did. It holds the numbers, and is put into words only if asked. */
@FunctionalInterface
public interface Reason {
  /** A clause without a full stop, such as "it has 4 ms left, and P1 has 7". */
  String text();
}
