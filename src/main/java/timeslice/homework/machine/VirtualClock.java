package timeslice.homework.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import timeslice.c.libc.Strings;
import timeslice.c.machine.Block;
import timeslice.c.machine.Call;
import timeslice.c.machine.Frame;
import timeslice.c.posix.Finding;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.TimedStepper;
import timeslice.c.posix.UnixProcess;
import timeslice.c.posix.signal.Signals;
import timeslice.c.supply.Footprint;
import timeslice.c.supply.Row;
import timeslice.homework.build.Exit;
import timeslice.homework.build.ExtraTicks;
import timeslice.homework.build.Inspection;
import timeslice.homework.build.Moment;
import timeslice.homework.build.Remark;
import timeslice.kernel.event.Event;
import timeslice.kernel.event.Signal;
import timeslice.kernel.event.SourceLine;
import timeslice.kernel.thread.Limits;
import timeslice.simulation.Setup;
import timeslice.text.Time;

/**
 * The virtual clock of one run on the machine. It has the rules of clock.c, and writes the same
 * lines. Time passes only while a thread is busy, or while the scheduler waits for a tick.
 */
final class VirtualClock extends TimedStepper {
  // The numbers of machine.c's system calls.
  private static final int CHOICE = 9000;
  private static final int SAY = 9001;
  private static final int END = 9002;
  private static final int TICK = 9003;
  private static final int CTRL_Z = 9004;

  private static final long LONGEST = 3 * Time.SECOND;

  /** More than two quanta of L. */
  private static final int MOST_IDLE_TICKS = 70;

  private static final int MOST_LINES = 3000;
  private static final int MOST_OUTPUT = 8 << 20;
  private static final long MOST_STEPS = 60_000_000;
  private static final long NEARLY_ALL_MEMORY = 240 << 20;
  private static final long MUCH_MEMORY = 16 << 20;

  /** Is run before each step of a run that uses much memory. */
  Runnable whenLarge = () -> {};

  private static final int KILLED_BY_SIGFPE = 136;

  // After so many steps, code counts as spinning even if its state never repeats.
  private static final long STEPS_TO_START = 40_000_000;
  private static final long STEPS_TO_SPIN = 500_000;
  private static final long STEPS_TO_SPIN_AGAIN = 20_000;

  private final int choice;
  private final Signals signals;
  private final MomentLog log;
  private final TickInjector injector;
  private final SpinDetector spins = new SpinDetector();
  private final StandIns standIns;
  private final StringBuilder output = new StringBuilder();

  private boolean began;
  private boolean ended;
  private boolean reporting;
  private boolean spinning;
  private int lines;
  private int idleTicks;
  private long steps;
  private long stepsAtProgress;
  private long lastStepTime;

  VirtualClock(UnixProcess process, int choice, ExtraTicks extra) {
    super(process, 0);
    this.choice = choice;
    signals = Signals.of(process);
    log = new MomentLog(process);
    injector = new TickInjector(extra);
    standIns = new StandIns(this, log);
  }

  @Override
  public Row<? super Pthread> rowFor(Call call, Row<? super Pthread> usual) {
    if (usual.footprint() != Footprint.MEMORY) {
      spins.forget();
    }
    if (call.name().equals("syscall") && call.argument(0) >= CHOICE && call.argument(0) <= CTRL_Z) {
      return Row.of(Footprint.SENDS_SIGNALS, (thread, same) -> answer(call));
    }
    return standIns.rowFor(call, usual);
  }

  private long answer(Call call) {
    switch (call.integer(0)) {
      case CHOICE -> {
        return choice;
      }
      case SAY -> {
        return say(text(call, 1), text(call, 2), text(call, 3)) ? 0 : 1;
      }
      case END -> end(text(call, 1), text(call, 2));
      case TICK -> tick();
      default -> pressCtrlZ();
    }
    return 0;
  }

  private static String text(Call call, int argument) {
    return Strings.read(call, call.argument(argument));
  }

  /** Returns false if an extra tick comes first. The name of its function identifies the thread. */
  private boolean say(String kind, String function, String text) {
    String thread =
        function.endsWith("m")
            ? "reclaimer"
            : "f" + function.substring(Math.max(0, function.length() - 1));
    // A line about a TID names another thread than the one that speaks.
    if (!kind.equals("tid")) {
      log.onSpeaker(thread);
    }
    began = true;
    idleTicks = 0;
    if (++lines > MOST_LINES) {
      // The threads keep running, but no time passes.
      end("hang", "");
      return true;
    } else if (injector.isDueBefore(kind, thread, text)) {
      tick();
      return false;
    } else if (kind.equals("reported")) {
      restore(Signal.TSTP);
    }
    reporting = kind.equals("report") || (reporting && !kind.equals("reported"));
    log.marks += kind.equals("mark") ? 1 : 0;
    line(
        kind,
        thread,
        kind.equals("tick") ? Long.toString(blocks(Signal.ALRM) ? -1 : standIns.asked()) : text);
    return true;
  }

  private void line(String kind, String subject, String text) {
    progress();
    output.append(
        "\n@probe " + log.probeTime / Time.MS + " " + kind + " " + subject + " " + text + "\n");
  }

  void progress() {
    stepsAtProgress = steps;
    spins.forget();
  }

  void end(String how, String detail) {
    if (!process.hasEnded()) {
      ended = true;
      line("end", how, detail);
      log.noteEnd(process.now());
      process.exit(0, Event.Ending.WITH_PROGRAM);
    }
  }

  /** Whatever time was asked for counts as 10 ms, so that a wrong one is only one departure. */
  private void tick() {
    log.probeTime += Limits.TICK_TIME;
    // The timeline then shows the times that the verdict names.
    process.current.stepClock.delay(Math.max(0, log.probeTime - process.now()));
    boolean rings = standIns.onTick();
    if (log.probeTime >= LONGEST) {
      end("late", "");
    } else if (rings) {
      restore(Signal.ALRM);
      signals.sendFromKernel(Signal.ALRM);
    }
  }

  private void pressCtrlZ() {
    if (handles(Signal.TSTP) || blocks(Signal.TSTP)) {
      signals.sendFromKernel(Signal.TSTP);
    } else {
      end("unhandled", "");
    }
  }

  private void restore(Signal signal) {
    if (signals.restoreOneShotHandler(signal)) {
      line("lost", signal.toString(), "");
    }
  }

  private boolean handles(Signal signal) {
    restore(signal);
    return signals.handlerOf(signal) != null;
  }

  boolean blocks(Signal signal) {
    return signal.isIn(process.current.mask.get());
  }

  /** Whether a tick would run the scheduler's handler now. */
  boolean canTick() {
    return standIns.asked() != 0 && !blocks(Signal.ALRM) && handles(Signal.ALRM);
  }

  boolean hasBegun() {
    return began;
  }

  /** The scheduler waits in its own code. */
  void idle(boolean getsTick) {
    log.note(Moment.Kind.WAIT, "");
    progress();
    if (++idleTicks > MOST_IDLE_TICKS) {
      end("hang", "");
    } else if (getsTick) {
      tick();
    }
  }

  @Override
  public void afterStep(Pthread thread) {
    if (process.hasEnded()) {
      return;
    }
    if (process.memory.used() > MUCH_MEMORY) {
      whenLarge.run();
    }
    lastStepTime = process.now();
    boolean own = log.afterStep(thread);
    long patience = idleTicks > 0 ? STEPS_TO_SPIN_AGAIN : began ? STEPS_TO_SPIN : STEPS_TO_START;
    if (++steps > MOST_STEPS) {
      end("hang", "");
    } else if (spinning || steps - stepsAtProgress > patience) {
      spinning = false;
      idle(canTick());
    } else if (own
        && injector.isInside()
        && canTick()
        && injector.isDueAt(thread.line(), process.now())) {
      tick();
    }
  }

  @Override
  public void afterTurn(Pthread thread, Frame frame, int slots) {
    spinning = spins.repeats(frame, slots);
  }

  @Override
  public void onAccess(Block block, int offset, int size, boolean writes) {
    if (writes) {
      spins.forget();
    }
  }

  @Override
  public void onPrint(String bytes) {
    output.append(bytes);
    if (reporting) {
      log.note(Moment.Kind.PRINT, bytes);
    }
  }

  /** Call it once, when the run is over. */
  ExtraTicks.Outcome outcome(Setup replay) {
    Integer status = process.status();
    List<Finding> faults =
        process.findings.all().stream()
            .filter(
                found ->
                    found.kind() == Finding.Kind.FAULT || found.kind() == Finding.Kind.ASSERTION)
            .collect(Collectors.toCollection(ArrayList::new));
    Finding fatal = process.findings.fatal();
    faults.remove(fatal);
    if (!ended) {
      log.noteEnd(fatal == null ? lastStepTime : fatal.time());
    }
    if (fatal != null && process.memory.used() > NEARLY_ALL_MEMORY) {
      line("end", "memory", "");
    }
    String fault = fatal == null ? "" : problem(fatal);
    List<Remark> memory = new ArrayList<>(faults.stream().map(VirtualClock::remark).toList());
    process
        .findings
        .unwrittenReads()
        .forEach(
            (line, read) ->
                memory.add(
                    new Remark(
                        "The local " + read.text() + ".", line, "", ExtraTicks.NONE, read.time())));
    boolean flooded = !ended && output.length() >= MOST_OUTPUT;
    Exit exit =
        new Exit(
            status == null ? 0 : fault.startsWith("division by zero") ? KILLED_BY_SIGFPE : status,
            status == null && !flooded,
            flooded,
            output.toString(),
            new Inspection(replay, log.moments, fault, memory));
    return new ExtraTicks.Outcome(exit, injector.openings, injector.quantumLeft);
  }

  private static Remark remark(Finding finding) {
    Finding.Place place = finding.places().get(0);
    String problem = problem(finding);
    return new Remark(
        Character.toUpperCase(problem.charAt(0)) + problem.substring(1),
        new SourceLine(place.file(), place.line()),
        "",
        ExtraTicks.NONE,
        finding.time());
  }

  /** The finding's text without its thread and its place. */
  private static String problem(Finding finding) {
    Finding.Place place = finding.places().get(0);
    String text = finding.text();
    String at = new SourceLine(place.file(), place.line()).toString();
    String rest = text.substring(text.indexOf(at) + at.length() + 2);
    return rest.replace(" With --keep-going, the program goes on after this.", "");
  }
}
