package timeslice.policy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Reason;
import timeslice.kernel.thread.Attributes;
import timeslice.setting.Key;
import timeslice.text.Time;
import timeslice.text.Words;

/** Linux's completely fair scheduler, as described in chapter 9 of OSTEP. */
final class Cfs extends FairShare {
  static final Description DESCRIPTION =
      new Description(
              "Completely fair (CFS)",
              "The thread with the lowest virtual runtime runs, for its share of the latency.",
              Cfs::new)
          .uses(Key.LATENCY, Key.GRANULARITY, Key.NICE)
          .rules(
              settings ->
                  List.of(
                      "A slice is "
                          + Words.ms(settings.number(Key.LATENCY))
                          + " × the thread's weight / those of all ready and running threads, to"
                          + " the nearest ms, and at least "
                          + Words.ms(settings.number(Key.GRANULARITY))
                          + ".",
                      "Virtual runtime grows by CPU time × 1024 / weight. Nice 0 weighs 1024, and"
                          + " each step changes that by about a quarter. A newcomer starts no lower"
                          + " than the lowest of the ready and running threads. Nothing is"
                          + " preempted."));

  /** Linux's weight for each nice value, starting at -20. */
  private static final int[] WEIGHTS = {
    88761, 71755, 56483, 46273, 36291, 29154, 23254, 18705, 14949, 11916, 9548, 7620, 6100, 4904,
        3906, 3121, 2501, 1991, 1586, 1277,
    1024, 820, 655, 526, 423, 335, 272, 215, 172, 137, 110, 87, 70, 56, 45, 36, 29, 23, 18, 15
  };

  private final long latency;
  private final long granularity;

  private Cfs(Settings settings) {
    super(
        new Wording(
            "by vruntime", "vruntime {}", "its virtual runtime is {}, and that of {} is {}"),
        settings,
        1024);
    latency = settings.number(Key.LATENCY);
    granularity = settings.number(Key.GRANULARITY);
  }

  @Override
  long weight(Tcb thread) {
    return WEIGHTS[thread.attributes().nice() + 20];
  }

  @Override
  public @Nullable Choice pick(long now) {
    Choice choice = super.pick(now);
    if (choice == null) {
      return null;
    }
    long weight = weight(choice.thread());
    long total = totalWeight();
    // In two parts, since latency × weight may not fit a long.
    long share = latency / total * weight + latency % total * weight / total;
    long slice = (share + Time.MS / 2) / Time.MS * Time.MS;
    Reason why = choice.reason();
    if (slice < granularity) {
      Reason least = Reason.of("{}; its slice is the granularity, {ms}", why, granularity);
      return new Choice(choice.thread(), granularity, least);
    }
    String sum = "{}; its slice is {t} × {n} / {n}, which makes {ms}";
    return new Choice(choice.thread(), slice, Reason.of(sum, why, latency, weight, total, slice));
  }

  @Override
  public boolean couldShutOut(Attributes hog, Attributes other) {
    return false;
  }
}
