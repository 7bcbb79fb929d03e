package timeslice.policy;

import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Attributes;
import timeslice.kernel.Policy;
import timeslice.kernel.Tcb;
import timeslice.kernel.Words;

/** Lottery scheduling: each quantum goes to the holder of a drawn ticket. */
public final class Lottery implements Policy {
  private final long quantum;
  private final SplittableRandom random;
  private final Tickets tickets = new Tickets();

  public Lottery(long quantum, long seed) {
    this.quantum = quantum;
    this.random = new SplittableRandom(seed);
  }

  @Override
  public void add(Tcb thread, Entry entry, long now) {
    tickets.add(thread);
  }

  @Override
  public void remove(Tcb thread) {
    tickets.remove(thread);
  }

  @Override
  public @Nullable Choice pick(long now) {
    long total = tickets.total();
    if (total == 0) {
      return null;
    }
    // Not nextLong(bound), whose method the JDK is free to change.
    Tcb winner = tickets.holder(Long.remainderUnsigned(random.nextLong(), total));
    tickets.remove(winner);
    int held = winner.attributes().weight();
    return new Choice(
        winner,
        quantum,
        () ->
            held == total
                ? SortedPolicy.ALONE
                : "it won the draw, holding "
                    + Words.count(held)
                    + " of the "
                    + Words.count(total)
                    + " tickets");
  }

  @Override
  public List<QueueView> queues(long now) {
    Collection<Tcb> holders = tickets.holders();
    return List.of(
        new QueueView(
            "in the draw",
            holders.size(),
            holders.stream(),
            thread -> Words.count(thread.attributes().weight(), "ticket")));
  }

  @Override
  public boolean couldShutOut(Attributes hog, Attributes other) {
    return false;
  }
}
