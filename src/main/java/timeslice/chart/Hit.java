package timeslice.chart;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.event.ContextId;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.State;
import timeslice.kernel.thread.ThreadId;
import timeslice.simulation.record.ContextLane;
import timeslice.simulation.record.Lane;
import timeslice.simulation.record.Narrator;
import timeslice.simulation.record.Recording;
import timeslice.simulation.record.Resource;
import timeslice.simulation.record.Span;
import timeslice.simulation.record.Track;
import timeslice.simulation.record.Turn;
import timeslice.text.Words;

/**
 * What the pointer is over.
 *
 * @param thread null over an empty CPU
 * @param time the instant to go to on a click, or -1 to stay
 * @param text the tooltip; may be empty
 * @param context null unless it is a context that the program made
 */
public record Hit(@Nullable ThreadId thread, long time, String text, @Nullable ContextId context) {
  private static final double NEAR = 4;
  private static final int MOST_MARKS = 4;

  public Hit(@Nullable ThreadId thread, long time, String text) {
    this(thread, time, text, null);
  }

  static Hit onContext(Recording recording, ContextLane lane, Axis axis, double x) {
    if (x < axis.left() - 2 * NEAR) {
      String whose =
          lane.context() == null
              ? ", on the thread's own stack"
              : ", a context of " + lane.thread().name();
      return new Hit(lane.thread(), -1, lane.name() + whose, lane.context());
    }
    Track<Turn> turns = lane.turns();
    int index = turns.countUpTo((long) Math.floor(axis.time(x))) - 1;
    // A brief turn has no width, so it is chosen if it is near.
    for (int near : new int[] {index - 1, index + 1}) {
      if ((index < 0 || !turns.get(index).runs())
          && near >= 0
          && near < turns.size()
          && turns.get(near).runs()
          && Math.abs(axis.x((double) turns.time(near)) - x) <= NEAR) {
        index = near;
        break;
      }
    }
    return index < 0 || axis.time(x - NEAR) > (double) recording.end()
        ? new Hit(lane.thread(), -1, "", lane.context())
        : onTurn(recording, turns, index, axis.time(x));
  }

  /** Null while the CPU is empty. */
  static @Nullable Hit onCpu(Recording recording, Track<Turn> turns, Axis axis, double x) {
    int index = turns.countUpTo((long) Math.floor(axis.time(x))) - 1;
    return x < axis.left()
            || index < 0
            || axis.time(x) > (double) recording.end()
            || !turns.get(index).runs()
        ? null
        : onTurn(recording, turns, index, axis.time(x));
  }

  private static Hit onTurn(Recording recording, Track<Turn> turns, int index, double time) {
    Turn turn = turns.get(index);
    Narrator narrator = recording.narrator();
    boolean last = index + 1 == turns.size();
    long start = turns.time(index);
    long end = last ? recording.end() : turns.time(index + 1);
    String state = turn.state() == null ? " does not run " : " is " + turn.state() + " ";
    String began = "\nBegan: " + narrator.explain(turn.cause());
    String ended = last ? "" : "\nEnded: " + narrator.explain(turns.get(index + 1).cause());
    String text = turn.name() + state + extent(start, end) + began + ended;
    long instant = Math.max(start, Math.min((long) time, end - 1));
    return new Hit(turn.cause().thread(), instant, text, turn.context());
  }

  static @Nullable Hit onResource(Recording recording, Resource resource, Axis axis, double x) {
    Span span =
        x < axis.left() - Brush.THINNEST ? null : spanAt(recording, resource.track(), axis, x);
    if (span == null) {
      return null;
    }
    long time = within(recording, span, axis.time(x));
    if (resource.isTakenBy(span.entry())) {
      return new Hit(span.thread(), time, describe(recording, span));
    }
    long handoverEnd = ResourceLane.handoverEnd(recording, resource, span);
    if (time < handoverEnd) {
      String why = "\nThe CPU stays empty after a thread waits or ends.";
      return new Hit(null, time, "Handover " + extent(span.start(), handoverEnd) + why);
    }
    String why = resource.isCpu() ? "\nNo thread is ready." : "";
    return new Hit(null, time, "Idle " + extent(handoverEnd, span.end()) + why);
  }

  static Hit onLane(Recording recording, Lane lane, Axis axis, double x) {
    if (x < axis.left() - 2 * NEAR) {
      return new Hit(lane.thread(), -1, lane.thread().name() + ", TID " + lane.thread().tid());
    }
    Span span = spanAt(recording, lane.states(), axis, x);
    StringJoiner text = new StringJoiner("\n");
    if (span != null && span.state() != State.TERMINATED) {
      text.add(describe(recording, span));
    }
    int first = lane.marks().countUpTo((long) Math.ceil(axis.time(x - NEAR)) - 1);
    int end = Math.min(first + MOST_MARKS, lane.marks().countUpTo((long) axis.time(x + NEAR)));
    for (int i = first; i < end; i++) {
      Event mark = lane.marks().get(i);
      if (span == null
          || span.state() == State.TERMINATED
          || (mark != span.entry() && mark != span.exit())) {
        text.add("At " + Words.ms(mark.time()) + ": " + recording.narrator().explain(mark));
      }
    }
    return new Hit(
        lane.thread(), span == null ? -1 : within(recording, span, axis.time(x)), text.toString());
  }

  /** A slice that took no time has no width, so it is chosen if it is near. */
  private static @Nullable Span spanAt(
      Recording recording, Track<Event.Transition> track, Axis axis, double x) {
    int last = track.countUpTo((long) axis.time(x + NEAR)) - 1;
    for (int i = last;
        i >= 0 && i > last - 8 && (double) track.time(i) >= axis.time(x - NEAR);
        i--) {
      Span span = Span.at(track, i, recording.end());
      if (span.state() == State.RUNNING && span.end() == span.start()) {
        return span;
      }
    }
    double time = axis.time(x);
    int index = track.countUpTo((long) Math.floor(time)) - 1;
    return index < 0 || time > (double) recording.end()
        ? null
        : Span.at(track, index, recording.end());
  }

  /** A span's last instant is just before the next span starts. */
  private static long within(Recording recording, Span span, double time) {
    return Math.max(
        span.start(), recording.simulation().rounded(Math.min((long) time, span.end() - 1)));
  }

  private static String describe(Recording recording, Span span) {
    Narrator narrator = recording.narrator();
    Event.Transition exit = span.exit();
    String state = span.thread().name() + " is " + span.state() + " ";
    String began = "\nBegan: " + narrator.explain(span.entry());
    String ended = exit == null ? "\nIt has not ended." : "\nEnded: " + narrator.explain(exit);
    return state + extent(span.start(), span.end()) + began + ended;
  }

  static String extent(long start, long end) {
    return "from " + Words.ms(start) + ", for " + Words.ms(end - start);
  }
}
