package timeslice.simulation.diagnose;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import timeslice.c.posix.Finding;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.Reach;
import timeslice.kernel.thread.State;
import timeslice.policy.Settings;
import timeslice.setting.Key;
import timeslice.simulation.Simulation;
import timeslice.text.Time;
import timeslice.text.Words;

/** Finds threads that are stuck, cannot be cancelled or starve. It says "never" only if certain. */
public final class Diagnoser {
  private static final long STARVING_AFTER = 2 * Time.SECOND;
  private static final int MOST_OF_A_KIND = 20;

  private final Simulation simulation;
  private final List<Tcb> live = new ArrayList<>();
  private final List<Tcb> stuck = new ArrayList<>();

  /** A bit for each event that some thread may yet set. */
  private int settable;

  /** Examines the run as it stands. */
  public Diagnoser(Simulation simulation) {
    this.simulation = simulation;
    boolean anyInDoubt = false;
    for (Tcb thread : simulation.kernel().threads().all()) {
      if (thread.state() != State.TERMINATED) {
        live.add(thread);
        anyInDoubt |= thread.awaitedEvent() >= 0 || thread.cancelPending();
      }
    }
    if (anyInDoubt) {
      findSettable();
    }
    for (Tcb thread : live) {
      if (!mayRun(thread)) {
        stuck.add(thread);
      }
    }
  }

  /** Starts from no events, so threads that can only wake each other count as stuck. */
  private void findSettable() {
    int before;
    do {
      before = settable;
      for (Tcb thread : live) {
        if (mayRun(thread)) {
          settable |= reach(thread).events();
        }
      }
    } while (settable != before);
  }

  private boolean mayRun(Tcb thread) {
    return thread.awaitedEvent() < 0 || (settable >> thread.awaitedEvent() & 1) != 0;
  }

  private Reach reach(Tcb thread) {
    return thread.body().reach(settable, thread.cancelPending());
  }

  /** The threads that wait for an event which nothing can set any more, in TID order. */
  public List<Tcb> stuck() {
    return stuck;
  }

  /** A program's findings in their order, and then at most twenty of each other kind. */
  public List<Diagnosis> diagnoses() {
    List<Tcb> immortal = new ArrayList<>();
    List<Tcb> starving = new ArrayList<>();
    // In a long queue, it is normal to be READY for a long time.
    Settings settings = simulation.setup().settings();
    double turn = (double) settings.longestQuantum() + (double) settings.number(Key.SWITCH);
    double fairRound = live.size() * turn;
    for (Tcb thread : live) {
      if (thread.cancelPending() && !(mayRun(thread) && reach(thread).cancellationPoint())) {
        immortal.add(thread);
      }
      long ready =
          thread.state() == State.READY && !thread.hasCpu() ? simulation.now() - thread.since() : 0;
      if (ready >= STARVING_AFTER && (double) ready > 2 * fairRound && wasOvertaken(thread)) {
        starving.add(thread);
      }
    }
    List<Diagnosis> found = ofProgram();
    if (!stuck.isEmpty()) {
      WaitGraph graph = new WaitGraph(stuck);
      describe(found, Diagnosis.Kind.STUCK, stuck, thread -> whyStuck(thread, graph));
    }
    if (!immortal.isEmpty()) {
      describe(found, Diagnosis.Kind.CANCEL_NEVER_LANDS, immortal, this::whyImmortal);
    }
    if (!starving.isEmpty()) {
      describe(found, Diagnosis.Kind.STARVING, starving, this::whyStarving);
    }
    return found;
  }

  /** Waiting behind threads that came first is not starvation, however long they take. */
  private boolean wasOvertaken(Tcb thread) {
    return thread.entry().isPreemption() || simulation.totals().latestServed() > thread.since();
  }

  private List<Diagnosis> ofProgram() {
    List<Diagnosis> found = new ArrayList<>();

    for (Finding finding : simulation.code().findings()) {
      Tcb thread = requireNonNull(simulation.kernel().threads().get(finding.thread().tid()));
      Diagnosis.Kind kind = Diagnosis.Kind.valueOf(finding.kind().name());
      found.add(
          new Diagnosis(
              kind, thread, finding.text(), finding.time(), finding.places(), finding.cycle()));
    }
    return found;
  }

  private void describe(
      List<Diagnosis> found, Diagnosis.Kind kind, List<Tcb> threads, Function<Tcb, String> why) {
    int shown = Math.min(threads.size(), MOST_OF_A_KIND);
    for (int i = 0; i < shown; i++) {
      String text = why.apply(threads.get(i));
      if (i == shown - 1 && threads.size() > shown) {
        text += " The same is true of " + Words.count(threads.size() - shown, "more thread") + ".";
      }
      found.add(new Diagnosis(kind, threads.get(i), text, simulation.now(), List.of(), List.of()));
    }
  }

  private String whyStuck(Tcb thread, WaitGraph graph) {
    String text =
        "%s is stuck: it waits for event %s, which nothing can set any more.%s"
            .formatted(thread.name(), thread.awaitedEvent(), earlierSets(thread));
    Tcb partner = graph.partnerInCycle(thread);
    Tcb setter = partner != null ? partner : graph.setterFor(thread);
    if (setter != null) {
      text += " " + setter.name() + " could set it, but waits for event " + setter.awaitedEvent();
      text += partner == null ? " and is stuck too." : ". They wait for each other: a deadlock.";
    }
    return text;
  }

  private String earlierSets(Tcb thread) {
    Event.SetWithNoWaiter lost = simulation.totals().lastLost(thread.awaitedEvent());
    if (simulation.totals().lastSet(thread.awaitedEvent()) instanceof Event.Woken used) {
      boolean same = used.thread().equals(thread.id());
      return " %s last set it at %s, which woke %s"
              .formatted(used.by(), Words.ms(used.time()), used.thread())
          + (same ? " from an earlier wait." : "; one set wakes one thread.")
          + (lost == null
              ? ""
              : " A set at " + Words.ms(lost.time()) + " found no waiter, and was lost.");
    }
    return lost == null
        ? ""
        : " %s set it at %s, before this wait began at %s: a lost wake-up."
            .formatted(lost.thread(), Words.ms(lost.time()), Words.ms(thread.since()));
  }

  private String whyImmortal(Tcb thread) {
    return "The deferred cancel of %s can never land: %s no cancellation point (OS2021_TestCancel)."
        .formatted(
            thread.name(), mayRun(thread) ? "it will reach" : "it is stuck, and so will reach");
  }

  private String whyStarving(Tcb thread) {
    return "%s is starving: it has been READY for %s while later threads passed it."
        .formatted(thread.name(), Words.duration(simulation.now() - thread.since()));
  }
}
