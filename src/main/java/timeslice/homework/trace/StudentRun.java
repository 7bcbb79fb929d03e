package timeslice.homework.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import timeslice.homework.build.Exit;
import timeslice.homework.build.Inspection;
import timeslice.kernel.thread.Limits;
import timeslice.text.Time;

/** Reads what the virtual clock wrote among a scheduler's own output. */
public final class StudentRun {
  /** How the run ended. */
  public enum Ending {
    /** At the probe's last mark. */
    DONE,
    /** Virtual time ran out. */
    LATE,
    /** It uses a timer or a clock that the virtual one cannot stand in for. */
    FOREIGN,
    /** Nothing handles SIGTSTP. */
    UNHANDLED,
    HANG,
    MEMORY,
    FLOOD,
    /** By a signal, or by exit. */
    DIED
  }

  /**
   * A thread was busy for one tick.
   *
   * @param asked the time that the timer was set to: 0 if it was off, and negative if blocked
   */
  public record Tick(long time, String thread, long asked) {}

  /** After this call, the scheduler kept the CPU in its own code for this long. */
  public record Stall(Mark call, long length) {}

  /** The scheduler's own output between two of the probe's lines, after this many marks. */
  public record Printed(int marks, String text) {}

  /** Far more than a wait for the next tick. */
  private static final long SHORTEST_STALL = 5 * Limits.TICK_TIME;

  private static final Pattern LINE =
      Pattern.compile("\n@probe (\\d{1,9}) (\\w+) (\\w+) ([^\n]{0,200})\n");
  private static final Set<String> ENDINGS =
      Set.of("done", "late", "foreign", "unhandled", "hang", "memory");

  private static final int LONGEST_REPORT = 20_000;
  private static final int LONGEST_WORDS = 120;

  private final List<Mark> marks = new ArrayList<>();
  private final List<Tick> ticks = new ArrayList<>();
  private final List<String> report = new ArrayList<>();
  private final List<Printed> printed = new ArrayList<>();
  private final Map<String, Long> tids = new HashMap<>();
  private final int status;
  private final @Nullable Inspection inspection;
  private @Nullable String lostHandler;
  private Ending ending;
  private String detail = "";
  private @Nullable Mark lastCall;
  private @Nullable Stall stall;
  private boolean inCall;
  private boolean reporting;
  private boolean atTick;
  private long end;

  public StudentRun(Exit exit) {
    status = exit.status();
    inspection = exit.inspection();
    ending = exit.flooded() ? Ending.FLOOD : exit.outOfTime() ? Ending.HANG : Ending.DIED;
    String output = exit.output();
    Matcher line = LINE.matcher(output);
    int read = 0;
    while (line.find()) {
      if (reporting) {
        report.add(output.substring(read, Math.min(line.start(), read + LONGEST_REPORT)));
      }
      if (read < line.start()) {
        printed.add(
            new Printed(
                marks.size(),
                output.substring(read, Math.min(line.start(), read + LONGEST_REPORT))));
      }
      read = line.end();
      end = Time.ofMs(Long.parseLong(line.group(1)));
      take(line.group(2), line.group(3), line.group(4));
    }
    if (ending == Ending.DIED) {
      end += atTick ? Limits.TICK_TIME : 0;
      String words = output.substring(read).strip();
      words = words.substring(words.lastIndexOf('\n') + 1);
      detail = words.length() > LONGEST_WORDS ? "" : new String(words.getBytes(ISO_8859_1), UTF_8);
    }
  }

  private void take(String kind, String subject, String text) {
    if (kind.equals("lost")) {
      lostHandler = lostHandler == null ? subject : lostHandler;
      return;
    }
    if (stall == null && inCall && lastCall != null && end - lastCall.time() >= SHORTEST_STALL) {
      stall = new Stall(lastCall, end - lastCall.time());
    }
    inCall = kind.equals("call");
    atTick = kind.equals("tick") || (atTick && kind.equals("end"));
    if (kind.equals("mark")) {
      marks.add(new Mark(end, subject, text));
    } else if (kind.equals("call")) {
      lastCall = new Mark(end, subject, text);
    } else if (kind.equals("tick") && text.matches("-?\\d{1,18}")) {
      ticks.add(new Tick(end, subject, Long.parseLong(text)));
    } else if (kind.equals("tid") && text.matches("-?\\d{1,18}")) {
      tids.put(subject, Long.valueOf(text));
    } else if (kind.equals("report") || kind.equals("reported")) {
      reporting = kind.equals("report");
    } else if (kind.equals("end") && ENDINGS.contains(subject)) {
      ending = Ending.valueOf(subject.toUpperCase(Locale.ROOT));
      detail = text;
    }
  }

  public ProbeTrace trace() {
    List<ProbeTrace.Stay> stays = new ArrayList<>();
    for (Tick tick : ticks) {
      long start = tick.time();
      int last = stays.size() - 1;
      if (last >= 0
          && stays.get(last).end() == start
          && stays.get(last).thread().equals(tick.thread())) {
        start = stays.remove(last).start();
      }
      stays.add(new ProbeTrace.Stay(tick.thread(), start, tick.time() + Limits.TICK_TIME));
    }
    return new ProbeTrace(marks, stays, end);
  }

  public List<Tick> ticks() {
    return ticks;
  }

  /** What the scheduler printed at Ctrl+Z, and then at each of the next ticks. */
  public List<String> report() {
    return report;
  }

  public List<Printed> printed() {
    return printed;
  }

  /** What OS2021_ThreadCreate returned for this thread, if the probe told it. */
  public @Nullable Long tid(String thread) {
    return tids.get(thread);
  }

  public Ending ending() {
    return ending;
  }

  /** The foreign timer or clock; or the last line of a scheduler that died, if it has one. */
  public String detail() {
    return detail;
  }

  public int status() {
    return status;
  }

  /** Its text is the call, as the probe has it. */
  public @Nullable Mark lastCall() {
    return lastCall;
  }

  /** Whether it ended between Ctrl+Z and the ticks that follow. */
  public boolean endedInReport() {
    return reporting;
  }

  /** Whether the last thing that the probe did was to let a tick pass. */
  public boolean endedAtTick() {
    return atTick;
  }

  /** The first stall, if there was one. The timer may end a stall by switching threads. */
  public @Nullable Stall stall() {
    return stall;
  }

  /** Null unless it ran on the machine. */
  public @Nullable Inspection inspection() {
    return inspection;
  }

  /** The first signal whose handler lasted for one delivery only, and was put back. */
  public @Nullable String lostHandler() {
    return lostHandler;
  }

  /** Whether any thread ran. */
  public boolean began() {
    return !marks.isEmpty() || !ticks.isEmpty() || lastCall != null;
  }
}
