package timeslice.c.posix;

import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Priority;

/**
 * Maps POSIX's priorities, from 0 to 99, to the policy's ranks.
 *
 * @param sign 1 if the policy prefers the highest rank, -1 if the lowest, and 0 if it has fixed
 *     queues
 * @param queues how many ranks the policy has, if the sign is 0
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
