package timeslice.c.list;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.machine.Location;

/**
 * The nodes that one pointer leads to, or the nodes of one type that no pointer leads to.
 *
 * @param name the head as C would write it; for lost nodes, their type
 * @param nodes the first few
 * @param length how many there are in all
 * @param last the pointer that ends the chain; null for lost nodes
 * @param beyond the label of the node that a loop or a join leads to; otherwise empty
 */
public record Chain(
    String name, List<Node> nodes, int length, End end, @Nullable Pointer last, String beyond) {
  /** How a chain ends. */
  public enum End {
    NULL,
    /** At the variable from which it began, as a list with a sentinel does. */
    HEAD,
    LOOP,
    /** At a node that an earlier chain shows. */
    JOIN,
    FREED,
    INVALID,
    TOO_LONG,
    /** They are no chain: these nodes are on the heap, and no chain reaches them. */
    LOST
  }

  /** A variable or a member that points to a node. */
  public record Pointer(String name, Location location) {}

  /**
   * One node of a list.
   *
   * @param members its value, as a debugger shows it
   * @param from the pointer that leads to it; null if it is lost
   * @param cursors the other variables that point to it, such as a tail
   */
  public record Node(
      long address, String label, String members, @Nullable Pointer from, List<String> cursors) {}
}
