package timeslice.simulation.report;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import timeslice.c.Launch;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.Event;
import timeslice.kernel.event.OutsideSignal;
import timeslice.kernel.event.Signal;
import timeslice.simulation.Progress;
import timeslice.simulation.Setup;
import timeslice.simulation.Simulation;
import timeslice.text.Time;
import timeslice.text.Words;

/**
 * What a program prints when it gets SIGTSTP, which is how a student's scheduler gives its report.
 *
 * @param sent false if the program had no handler then, and so got no signal
 * @param text empty if it printed nothing
 * @param remark why there is no text; else empty
 */
public record OwnReport(long time, boolean sent, String text, String remark) {
  /** A handler that a timer interrupts may have to wait for its thread's next turn. */
  private static final long PATIENCE = 2 * Time.SECOND;

  /** A handler may only set a flag, and leave the printing to the code after it. */
  private static final long AFTERMATH = 100 * Time.MS;

  private static final int LONGEST = 100_000;

  /** Runs the program from its start, with the signal at this time. Null if that is cancelled. */
  public static @Nullable OwnReport of(Setup setup, long time, Progress progress) {
    Launch launch = requireNonNull(setup.launch());
    Set<OutsideSignal> signals = new LinkedHashSet<>(launch.signals());
    signals.add(new OutsideSignal(Signal.TSTP, time));
    Simulation run =
        new Simulation(new Setup(setup.scenario(), null, launch.withSignals(List.copyOf(signals))));
    Listener heard = new Listener(run, time);
    run.listen(heard);
    if (!run.runWhileUnfinished(Math.max(0, time - 1), progress)) {
      return null;
    }
    if (run.over()) {
      return new OwnReport(
          time,
          false,
          "",
          "The program has ended at " + Words.ms(run.now()) + ", so it cannot report.");
    }
    if (!run.code().hasHandler(Signal.TSTP)) {
      return new OwnReport(
          time,
          false,
          "",
          "The program has no handler for SIGTSTP at this time, so no signal was sent.");
    }
    while (!run.over() && run.now() < time + PATIENCE && !heard.isDone()) {
      if (!run.runWhileUnfinished(run.now() + Time.MS, progress)) {
        return null;
      }
    }
    String text = (heard.inHandler.isEmpty() ? heard.afterwards : heard.inHandler).toString();
    return new OwnReport(
        time,
        true,
        text,
        !text.isBlank()
            ? ""
            : heard.delivery == null
                ? "SIGTSTP was sent, but its handler did not run. Does the program block the"
                    + " signal?"
                : "The handler of SIGTSTP ran, but printed nothing.");
  }

  /**
   * The text in as few columns as keep it aligned. Only spaces go, and the ends of lines that are
   * mere rules.
   */
  public String narrowed() {
    List<String> lines =
        text.lines().map(OwnReport::withoutTabs).dropWhile(String::isBlank).toList();
    List<String> rows = lines.stream().filter(line -> !isRule(line)).toList();
    BitSet used = new BitSet();
    for (String row : rows) {
      IntStream.range(0, row.length())
          .filter(i -> row.charAt(i) != ' ')
          .forEach(i -> used.set(i, i + 3));
    }
    int width = rows.isEmpty() ? LONGEST : used.cardinality() - 2;
    return lines.stream()
        .map(
            line ->
                isRule(line)
                    ? line.substring(0, Math.min(line.length(), width))
                    : used.stream()
                        .filter(i -> i < line.length())
                        .mapToObj(i -> line.substring(i, i + 1))
                        .collect(Collectors.joining()))
        .collect(Collectors.joining("\n"));
  }

  private static boolean isRule(String line) {
    return line.matches("[-*=+_#~ ]*");
  }

  private static String withoutTabs(String line) {
    StringBuilder spaced = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      char next = line.charAt(i);
      spaced.append(next == '\t' ? " ".repeat(8 - spaced.length() % 8) : String.valueOf(next));
    }
    return spaced.toString().stripTrailing();
  }

  /** Tells what the handler prints from what the other contexts print meanwhile. */
  private static final class Listener implements Consumer<Event> {
    private final Simulation run;
    private final long since;
    private final StringBuilder inHandler = new StringBuilder();
    private final StringBuilder afterwards = new StringBuilder();
    private Event.@Nullable SignalDelivered delivery;

    Listener(Simulation run, long since) {
      this.run = run;
      this.since = since;
    }

    @Override
    public void accept(Event event) {
      if (delivery == null) {
        if (event instanceof Event.SignalDelivered given
            && given.signal().equals(Signal.TSTP)
            && given.time() >= since) {
          delivery = given;
        }
      } else if (event instanceof Event.Printed print
          && inHandler.length() + afterwards.length() < LONGEST) {
        if (print.by().equals(delivery.thread())
            && isInItsContext(delivery)
            && isHandling(delivery)) {
          inHandler.append(print.text());
        } else if (print.time() < delivery.time() + AFTERMATH) {
          afterwards.append(print.text());
        }
      }
    }

    boolean isDone() {
      return delivery != null
          && isInItsContext(delivery)
          && !isHandling(delivery)
          && (!inHandler.isEmpty() || run.now() >= delivery.time() + AFTERMATH);
    }

    private boolean isInItsContext(Event.SignalDelivered given) {
      Tcb thread = run.thread(given.thread().tid());
      return thread != null && given.context().equals(run.code().context(thread));
    }

    private boolean isHandling(Event.SignalDelivered given) {
      Tcb thread = run.thread(given.thread().tid());
      return thread != null
          && run.code().stack(thread).stream()
              .anyMatch(frame -> given.signal().toString().equals(frame.signal()));
    }
  }
}
