package timeslice.c.posix;

import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Priority;

/**
 * How POSIX's priorities, from 0 to 99, are put to the policy.
 *
 * @param sign 1 or -1 for a policy that goes by any rank, as the highest or the lowest is best;
 *     else 0
 * @param queues how many ranks any other policy has
 */
public record Ranking(int sign, int queues) {
  Attributes attributes(String name, int priority) {
    Priority level = priority > 0 ? Priority.H : Priority.M;
    Attributes usual = new Attributes(name, level, true);
    int rank = sign != 0 ? sign * priority : Math.max(1, Math.min(queues, level.rank()));
    return new Attributes(
        name, level, true, rank, usual.weight(), usual.nice(), usual.period(), usual.deadline());
  }
}
