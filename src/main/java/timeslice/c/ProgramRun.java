package timeslice.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Image;
import timeslice.c.lex.Token;
import timeslice.c.list.Chain;
import timeslice.c.list.LinkedLists;
import timeslice.c.machine.Block;
import timeslice.c.machine.Frame;
import timeslice.c.machine.Location;
import timeslice.c.machine.StackSpace;
import timeslice.c.machine.Value;
import timeslice.c.posix.Finding;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.SyncView;
import timeslice.c.posix.ThreadValues;
import timeslice.c.posix.UnixProcess;
import timeslice.c.posix.context.Contexts;
import timeslice.c.posix.context.Lanes;
import timeslice.c.posix.signal.Signals;
import timeslice.c.posix.signal.Timers;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.ContextId;
import timeslice.kernel.event.Signal;
import timeslice.kernel.event.SourceLine;
import timeslice.kernel.thread.ThreadId;

/** One run of a program, in its current state. */
public final class ProgramRun implements CodeRun {
  /** How many stacks, and how many calls of each, are searched for the heads of lists. */
  private static final int MOST_STACKS = 200;

  private final UnixProcess process;

  ProgramRun(UnixProcess process) {
    this.process = process;
  }

  @Override
  public @Nullable SourceLine line(Tcb thread) {
    Pthread code = process.threadOf(thread.tid());
    return code.hasStarted() && code.stack().top() == null ? null : code.line();
  }

  /** A thread that ended by itself has no calls, but one that ended with the program keeps them. */
  @Override
  public List<StackFrame> stack(Tcb thread) {
    Pthread code = process.threadOf(thread.tid());
    return code.hasStarted()
        ? StackFrame.allOf(
            process.image,
            process.memory,
            code.stack(),
            code.stack().top(),
            new ThreadValues(process))
        : StackFrame.atStartOf(code.entry());
  }

  @Override
  public @Nullable Frame topFrame(Tcb thread, int space) {
    if (space == StackSpace.OWN) {
      return process.threadOf(thread.tid()).stack().ownSpace().top();
    }
    Lanes.Entry lane = Contexts.of(process).lanes.find(space);
    return lane == null ? null : lane.space().top();
  }

  @Override
  public ContextId context(Tcb thread) {
    return process.threadOf(thread.tid()).context;
  }

  @Override
  public List<ContextView> contexts(Predicate<ContextId> wanted) {
    List<ContextView> views = new ArrayList<>();
    for (Lanes.Entry lane : Contexts.of(process).lanes.all()) {
      if (!wanted.test(lane.context())) {
        continue;
      }
      Pthread runner =
          !lane.space().isInUse()
              ? null
              : process.allThreads().stream()
                  .filter(thread -> thread.stack().space() == lane.space())
                  .findFirst()
                  .orElse(null);
      Pthread thread = runner != null ? runner : process.threadOf(lane.maker().tid());
      views.add(
          new ContextView(
              lane.context(),
              thread.id(),
              runner != null,
              StackFrame.allOf(
                  process.image,
                  process.memory,
                  thread.stack(),
                  lane.space().top(),
                  new ThreadValues(process))));
    }
    views.sort(Comparator.comparingInt(view -> view.context().id()));
    return views;
  }

  @Override
  public Map<ContextId, SourceLine> contextLines() {
    Map<ContextId, SourceLine> lines = new TreeMap<>(Comparator.comparingInt(ContextId::id));
    for (Lanes.Entry lane : Contexts.of(process).lanes.all()) {
      Frame frame = lane.space().top();
      while (frame != null && frame.function.supplied) {
        frame = frame.caller;
      }
      if (frame != null) {
        Token place = frame.place(process.image);
        lines.put(lane.context(), new SourceLine(place.file(), place.line()));
      }
    }
    return lines;
  }

  @Override
  public List<Chain> chains() {
    return lists(false).chains();
  }

  private LinkedLists lists(boolean onlyHeads) {
    LinkedLists lists =
        new LinkedLists(
            process.memory,
            Value.globals(process.image, process.memory, process.threadOf(1).stack()));
    for (Pthread thread : process.allThreads().stream().limit(MOST_STACKS).toList()) {
      addLocals(lists, thread, thread.stack().top(), onlyHeads);
      if (thread.stack().space() != thread.stack().ownSpace()) {
        addLocals(lists, thread, thread.stack().ownSpace().top(), onlyHeads);
      }
    }
    Contexts.of(process).lanes.all().stream()
        .filter(lane -> lane.context().isMade() && !lane.space().isInUse())
        .limit(MOST_STACKS)
        .forEach(
            lane ->
                addLocals(lists, process.threadOf(lane.maker().tid()), lane.space().top(), true));
    return lists;
  }

  /** The outermost call comes first, since it is the likeliest to hold a list's head. */
  private void addLocals(
      LinkedLists lists, Pthread thread, @Nullable Frame top, boolean onlyHeads) {
    Deque<Frame> frames = new ArrayDeque<>();
    for (Frame frame = top; frame != null; frame = frame.caller) {
      frames.push(frame);
    }
    frames.stream()
        .filter(frame -> !frame.function.supplied)
        .limit(MOST_STACKS)
        .forEach(
            frame ->
                lists.addLocals(Value.locals(process.memory, thread.stack(), frame), onlyHeads));
  }

  @Override
  public boolean isUnlinked(long node) {
    return lists(true).isLost(node);
  }

  @Override
  public List<SignalView> signals(Tcb tcb) {
    if (!(process.interrupts instanceof Signals signals)) {
      return List.of();
    }
    Pthread thread = process.threadOf(tcb.tid());
    List<Timers.View> timers = new ArrayList<>();
    process.betweenSteps(() -> timers.addAll(signals.timers.views()));
    return Signal.in(-1).stream()
        .map(
            signal ->
                new SignalView(
                    signal,
                    signals.handlerOf(signal),
                    signals.isSetToIgnore(signal),
                    signal.isIn(thread.mask.get()),
                    signal.isIn(signals.pending(thread)),
                    timers.stream().filter(timer -> timer.signal().equals(signal)).toList()))
        .filter(
            view ->
                view.handler() != null
                    || view.ignored()
                    || view.blocked()
                    || view.pending()
                    || !view.timers().isEmpty())
        .toList();
  }

  @Override
  public boolean hasHandler(Signal signal) {
    return process.interrupts instanceof Signals signals && signals.handlerOf(signal) != null;
  }

  @Override
  public boolean hasRunningTimer() {
    return !process.hasEnded() && process.interrupts.hasRunningTimer();
  }

  @Override
  public void send(Signal signal) {
    Signals.of(process).sendFromOutside(signal);
  }

  @Override
  public List<Variable> globals(int tid) {
    Pthread thread = process.thread(tid);
    return Variable.allOf(
        Value.globals(process.image, process.memory, thread == null ? null : thread.stack()),
        new ThreadValues(process));
  }

  @Override
  public @Nullable Block blockAt(long address) {
    return process.memory.find(address);
  }

  @Override
  public long bytesInUse() {
    return process.memory.used();
  }

  @Override
  public void setBreakpoints(Predicate<SourceLine> lines) {
    process.onBreakpointsChanged();
    for (int i = 0; i < process.breakpoints.length; i++) {
      Image.Line line = process.image.lines.get(i);
      process.breakpoints[i] = lines.test(new SourceLine(line.file(), line.number()));
    }
  }

  @Override
  public void watch(Location.Bytes bytes, Runnable written) {
    process.watch(bytes, written);
  }

  /** The time of the step that is being taken, which may be ahead of the kernel's clock. */
  public long stepTime() {
    return process.now();
  }

  public ThreadId steppingThread() {
    return process.current().id();
  }

  @Override
  public boolean isOver() {
    return process.isOver();
  }

  @Override
  public double progress() {
    return process.progress();
  }

  @Override
  public @Nullable Integer exitStatus() {
    return process.status();
  }

  @Override
  public List<String> unfinished() {
    return process.unfinished();
  }

  @Override
  public String output() {
    return process.output();
  }

  @Override
  public List<Finding> findings() {
    return process.findings.all();
  }

  @Override
  public List<SyncView> syncs() {
    return process.syncs.views();
  }

  @Override
  public long lockEventsEnd() {
    return process.syncs.eventsEnd();
  }

  @Override
  public boolean waitsForOutside() {
    return process.isOver() && !process.hasEnded() && process.interrupts.waitForOutside() != null;
  }
}
