package timeslice.c.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.machine.Block;
import timeslice.c.posix.Pthread;
import timeslice.c.supply.Footprint;
import timeslice.c.type.Address;

/**
 * The accesses of a thread that is alone. A search does not need them, but a story does: main often
 * checks the result after it has joined the other threads.
 */
final class LoneAccesses {
  private static final int MOST_IN_A_MOVE = 500;

  private final Deque<Move> latest = new ArrayDeque<>();

  /** The last write, whose value is not known until it is done. */
  private @Nullable SharedAccess open;

  void add(Pthread thread, Move move, Block block, int offset, int size, boolean writes) {
    settle();
    if (size > Long.BYTES
        || size == 0
        || !block.isAlive()
        || block.origin == Block.Origin.LITERAL
        || move.footprint() != Footprint.ATOMIC) {
      return;
    }
    SharedAccess access =
        new SharedAccess(
            Address.block(block.address()),
            offset,
            size,
            writes ? SharedAccess.Mode.WRITE : SharedAccess.Mode.READ);
    access.block = block;
    access.after = Footprints.valueOf(access);
    open = writes ? access : null;
    Move lone = new Move(move.thread);
    lone.isLone = true;
    lone.locate(thread, thread.context);
    lone.accesses.add(access);
    latest.add(lone);
    if (latest.size() > MOST_IN_A_MOVE) {
      latest.remove();
    }
  }

  private void settle() {
    if (open != null && requireNonNull(open.block).isAlive()) {
      open.after = Footprints.valueOf(open);
    } else if (open != null) {
      latest.removeLast();
    }
    open = null;
  }

  /** Gives them to the move that ends now. */
  void handTo(Move move) {
    if (!latest.isEmpty()) {
      settle();
      move.loneAccesses = List.copyOf(latest);
      latest.clear();
    }
  }
}
