package timeslice.simulation.record;

import java.util.Locale;
import timeslice.kernel.event.Event;
import timeslice.kernel.event.SyncId;
import timeslice.kernel.thread.Limits;
import timeslice.text.Words;

/** The sentences for the events that only a program has. */
final class ProgramSentences {
  private ProgramSentences() {}

  /** The sentence after the thread's name. */
  static String predicate(Event.OfProgram event) {
    if (event instanceof Event.Awaits wait) {
      boolean held = wait.holder() != null && wait.on().kind() != SyncId.Kind.JOIN;
      String holder = held ? ", which " + wait.holder() + " holds" : "";
      String limit =
          wait.until() == Limits.NEVER ? "" : ", at most until " + Words.ms(wait.until());
      return "waits at " + wait.at() + " for " + wait.on() + holder + limit;
    } else if (event instanceof Event.Awoken wake) {
      return "wakes: " + wake.by() + " " + (wake.on() == null ? "cancels it" : action(wake.on()));
    } else if (event instanceof Event.Locked lock) {
      return "takes " + lock.lock() + (lock.shared() ? " for reading" : "") + " at " + lock.at();
    } else if (event instanceof Event.Unlocked unlock) {
      return "no longer holds " + unlock.lock() + ", from " + unlock.at();
    } else if (event instanceof Event.SignalledWithNoWaiter signal) {
      return "signals %s at %s, but no thread waits for it, and a signal is not remembered"
          .formatted(signal.condition(), signal.at());
    } else if (event instanceof Event.UpdateLost lost) {
      return "writes %s at %s, from a value that it read before %s wrote it at %s, so that update is lost"
          .formatted(lost.variable(), lost.at(), lost.loser(), lost.loserAt());
    }
    return ofSignalsAndContexts(event);
  }

  private static String ofSignalsAndContexts(Event.OfProgram event) {
    if (event instanceof Event.Interrupted wake) {
      return "wakes, because " + wake.signal() + " has come";
    } else if (event instanceof Event.SignalDelivered delivery) {
      return delivery.handler() == null
          ? "gets " + delivery.signal() + " at " + delivery.at() + ", and no handler runs"
          : "is interrupted by %s at %s, and the handler %s runs on top of its calls"
              .formatted(delivery.signal(), delivery.at(), delivery.handler());
    } else if (event instanceof Event.ContextMade made) {
      return "makes the context %s at %s, with a stack of its own"
          .formatted(made.context(), made.at());
    } else if (event instanceof Event.ContextSwitched change) {
      String how =
          change.call() == null
              ? "returns at " + change.at() + ", and its uc_link leads to "
              : "calls " + change.call() + " at " + change.at() + ", and ";
      if (change.from().equals(change.to()) && change.call() != null) {
        return how
            + (change.fresh() ? "starts again from its beginning at " : "goes on at ")
            + change.target();
      }
      return how
          + (change.call() == null ? "" : "switches to ")
          + change.to()
          + (change.fresh() ? ", which starts from its beginning at " : ", which goes on at ")
          + change.target();
    }
    return "yields the CPU, and stays READY";
  }

  private static String action(SyncId on) {
    return switch (on.kind()) {
      case MUTEX, SPIN_LOCK, RWLOCK -> "unlocks " + on;
      case SEMAPHORE -> "posts " + on;
      case CONDITION -> "signals " + on;
      case BARRIER -> "is the last to come to " + on;
      case ONCE -> "finishes " + on;
      case POLL -> "changes " + on.name();
      case PAUSE -> "lets its loop go on";
      case JOIN -> "ends";
    };
  }

  /** What a thread waits for, in a word or two. */
  static String awaited(SyncId on) {
    return switch (on.kind()) {
      case JOIN -> "join " + on.name();
      case PAUSE -> on.name();
      case POLL -> "polling " + on.name();
      default -> on.kind().words + " " + on.name();
    };
  }

  /** The name of a mark. */
  static String label(Event.OfProgram event) {
    if (event instanceof Event.Locked lock) {
      return "takes " + lock.lock().name();
    } else if (event instanceof Event.Unlocked unlock) {
      return "lets go of " + unlock.lock().name();
    } else if (event instanceof Event.SignalledWithNoWaiter signal) {
      return "signals " + signal.condition().name() + ", with no waiter";
    } else if (event instanceof Event.UpdateLost lost) {
      return "an update of " + lost.variable() + " is lost";
    } else if (event instanceof Event.SignalDelivered delivery) {
      return delivery.signal().toString();
    } else if (event instanceof Event.ContextMade made) {
      return "makes " + made.context();
    } else if (event instanceof Event.ContextSwitched change) {
      return "switches to " + change.to();
    }
    return event instanceof Event.Diagnosed found
        ? found.kind().toLowerCase(Locale.ROOT)
        : "wake-up";
  }
}
