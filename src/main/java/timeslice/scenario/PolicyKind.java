package timeslice.scenario;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The policies that a scenario can name, with the settings that each one uses. */
public enum PolicyKind {
  FEEDBACK(
      "Feedback (the course's)",
      "Three levels: a thread that uses up its quantum drops one, and one that waits rises one."),
  MLFQ(
      "Multi-level feedback queue",
      "Threads start in the top queue and sink as they use the CPU; a higher queue preempts."),
  FCFS(
      "First come, first served",
      "Threads run in the order they became ready, each until it waits or ends."),
  RR("Round robin", "Threads take turns, each for at most one quantum."),
  SJF(
      "Shortest job first",
      "The thread with the shortest next CPU burst runs, until it waits or ends."),
  SRTF(
      "Shortest remaining time first",
      "The thread with the least left of its CPU burst runs, and a shorter one preempts it."),
  HRRN(
      "Highest response ratio next",
      "Short bursts go first, but a thread's claim grows the longer it has been ready."),
  PRIORITY("Priority", "The thread with the lowest rank runs first."),
  LOTTERY(
      "Lottery", "Each quantum goes to the winner of a draw, with a thread's weight as tickets."),
  STRIDE("Stride", "The thread that has had the least CPU time for its weight runs next.");

  static final List<Long> DEFAULT_QUANTA = List.of(100L, 200L, 300L);

  private final String title;
  private final String summary;

  PolicyKind(String title, String summary) {
    this.title = title;
    this.summary = summary;
  }

  /** The policy with this id, in any case and padded or not; null if there is none. */
  public static @Nullable PolicyKind of(String id) {
    String folded = Text.fold(id);
    for (PolicyKind policy : values()) {
      if (policy.id().equals(folded)) {
        return policy;
      }
    }
    return null;
  }

  /** Its name in files and on the command line, such as "rr". */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name for people, such as "Round robin". */
  public String title() {
    return title;
  }

  /** One sentence on how it picks the next thread. */
  public String summary() {
    return summary;
  }

  /** Whether it must know the lengths of bursts, and so cannot run C threads. */
  public boolean needsBursts() {
    return this == SJF || this == SRTF || this == HRRN;
  }

  /** Whether the key has any effect on a run under this policy. */
  public boolean uses(Key key) {
    return switch (key) {
      case QUANTA -> this == FEEDBACK || this == MLFQ;
      case QUANTUM -> alwaysHasQuantum() || this == PRIORITY;
      case ALLOTMENTS, BOOST, STAY, IO_BUMP -> this == MLFQ;
      case PREEMPTIVE, RANK -> this == PRIORITY;
      // Under PRIORITY, a thread's priority gives its default rank.
      case PRIORITY -> this == FEEDBACK || this == PRIORITY;
      case WEIGHT -> this == LOTTERY || this == STRIDE;
      default -> true;
    };
  }

  /** The default of a scheduler key as text for a form; "" for no quantum, and for other keys. */
  public String defaultOf(Key key) {
    return switch (key) {
      case POLICY -> FEEDBACK.id();
      case QUANTA -> Spellings.normalise(key, DEFAULT_QUANTA.toString());
      case QUANTUM -> alwaysHasQuantum() ? "100" : "";
      case ALLOTMENTS -> "1";
      case BOOST -> "0";
      case STAY, IO_BUMP, PREEMPTIVE -> "false";
      case TIE -> this == MLFQ ? Spellings.EXPIRED_FIRST : Spellings.ARRIVAL_FIRST;
      case HANDOVER -> this == FEEDBACK ? "10" : "0";
      case RECLAIMER -> this == FEEDBACK ? "true" : "false";
      case SEED -> "2021";
      default -> "";
    };
  }

  private boolean alwaysHasQuantum() {
    return this == RR || this == LOTTERY || this == STRIDE;
  }
}
