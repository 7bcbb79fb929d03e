package timeslice.simulation.record;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Policy;
import timeslice.kernel.event.Event;
import timeslice.policy.PolicyKind;
import timeslice.simulation.Simulation;

/** Turns events into the lines that the course's scheduler prints. */
public final class Console implements Consumer<Event> {
  private static final int LONGEST_LINE = 10_000;

  private final Policy policy;
  private final boolean printsPriorities;
  private final Consumer<Line> lines;
  private final StringBuilder partial = new StringBuilder();
  private Event.@Nullable Printed lastPrint;

  public Console(Simulation simulation, Consumer<Line> lines) {
    this.policy = simulation.kernel().policy();
    this.printsPriorities =
        simulation.setup().settings().policy() == PolicyKind.FEEDBACK && !simulation.isProgram();
    this.lines = lines;
  }

  @Override
  public void accept(Event event) {
    if (event instanceof Event.Printed print) {
      print(print);
    } else if (event instanceof Event.Blocked wait) {
      say(wait, wait.thread().name() + " wants to wait for event " + wait.event());
    } else if (event instanceof Event.Woken wake) {
      say(wake, wake.by().name() + " changes the status of " + wake.thread().name() + " to READY");
    } else if (event instanceof Event.SetWithNoWaiter set) {
      say(set, set.thread().name() + ": No threads are waiting for event " + set.event());
    } else if (event instanceof Event.Released release) {
      say(release, "The memory space by " + release.thread().name() + " has been released.");
    } else if (event instanceof Event.LevelChanged change && printsPriorities) {
      String levels = policy.levelName(change.from()) + " to " + policy.levelName(change.to());
      say(
          change,
          "The priority of thread " + change.thread().name() + " is changed from " + levels);
    }
  }

  private void print(Event.Printed print) {
    lastPrint = print;
    String text = print.text();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == '\n' || (partial.length() >= LONGEST_LINE && !Character.isLowSurrogate(next))) {
        lines.accept(line(print));
        partial.setLength(0);
      }
      if (next != '\n') {
        partial.append(next);
      }
    }
  }

  private Line line(Event.Printed print) {
    return new Line(print.time(), partial.toString(), print.by(), true);
  }

  private void say(Event.OfThread event, String text) {
    flush();
    lines.accept(new Line(event.time(), text, event.thread(), false));
  }

  /** What has been printed since the last newline; null if nothing has. */
  @Nullable Line unfinished() {
    return lastPrint == null || partial.isEmpty() ? null : line(lastPrint);
  }

  /** Ends an unfinished line. */
  public void flush() {
    Line line = unfinished();
    if (line != null) {
      lines.accept(line);
      partial.setLength(0);
    }
  }
}
