package timeslice.c.posix.context;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.lex.Literals;
import timeslice.c.machine.Block;
import timeslice.c.machine.Frame;
import timeslice.c.machine.StackSpace;
import timeslice.c.posix.Pthread;
import timeslice.c.posix.UnixProcess;
import timeslice.c.type.Address;
import timeslice.kernel.event.ContextId;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.ThreadId;

/** The stacks that a program has given to makecontext, from then until they are freed. */
public final class Lanes {
  private static final String COURSE_CREATE = "OS2021_ThreadCreate";
  private static final int LONGEST_NAME = 60;
  private static final int MOST_FREED = 100;

  /** A stack, and the name of the context that runs on it. */
  public record Entry(ContextId context, ThreadId maker, StackSpace space) {}

  private final UnixProcess process;
  private final Map<Long, Entry> byAddress = new HashMap<>();
  private final Map<Integer, Entry> byId = new LinkedHashMap<>();

  /** The lanes that have freed their own stack. A tick may still switch away from them and back. */
  private final Deque<Entry> freedWhileRunning = new ArrayDeque<>();

  Lanes(UnixProcess process) {
    this.process = process;
  }

  /** A thread's own lane is among them once it has saved a context or made a switch. */
  public Collection<Entry> all() {
    return Collections.unmodifiableCollection(byId.values());
  }

  /** Returns null if its stack has been freed. */
  public @Nullable Entry find(int id) {
    return byId.get(id);
  }

  /** The lane in which the thread runs. */
  Entry of(Pthread thread) {
    return byId.computeIfAbsent(
        thread.context.id(), id -> new Entry(thread.context, thread.id(), thread.stack().space()));
  }

  /** The lane of a stack, which is new unless makecontext has had this stack before. */
  Entry forStack(Pthread thread, long address, long size, @Nullable Function entry) {
    Entry lane = byAddress.get(address);
    if (lane != null && lane.space().size == size) {
      return lane;
    }
    String given = nameFromCourse(thread);
    int id = process.nextContextId();
    ContextId context =
        ContextId.ofStack(
            id,
            given != null ? given : entry == null ? "context" : process.nameAfter(entry),
            given == null);
    Entry made = new Entry(context, thread.id(), new StackSpace(id, size));
    byAddress.put(address, made);
    byId.put(id, made);
    process.memory.charge(Function.BOOKKEEPING_BYTES);
    Block block = process.memory.find(address);
    if (block != null) {
      block.whenFreed(() -> onFreed(address, made));
    }
    process.emit(new Event.ContextMade(process.now(), thread.id(), context, thread.line()));
    return made;
  }

  private void onFreed(long address, Entry lane) {
    byAddress.remove(address, lane);
    process.memory.charge(-Function.BOOKKEEPING_BYTES);
    if (!lane.space().isInUse()) {
      remove(lane);
      return;
    }
    process.findings.misuse(
        "frees the stack on which "
            + (lane.context().equals(process.current.context) ? "it" : lane.context())
            + " is running. A real program often survives that, but only by luck. Let another"
            + " context free the stack, after the switch");
    freedWhileRunning.add(lane);
    if (freedWhileRunning.size() > MOST_FREED && !freedWhileRunning.element().space().isInUse()) {
      remove(freedWhileRunning.remove());
    }
  }

  private void remove(Entry lane) {
    byId.remove(lane.context().id());
    process.current.stack().abandon(lane.space());
  }

  /** The first argument of the course's OS2021_ThreadCreate, if the thread is inside that. */
  private @Nullable String nameFromCourse(Pthread thread) {
    for (Frame frame = thread.stack().top(); frame != null; frame = frame.caller) {
      if (frame.function.word.equals(COURSE_CREATE) && frame.function.parameters.length > 0) {
        return textAt(frame.slots[frame.function.parameters[0]]);
      }
    }
    return null;
  }

  /** Reads a string without an access, so that naming a lane can never fault. */
  private @Nullable String textAt(long address) {
    Block block = process.memory.find(address);
    StringBuilder bytes = new StringBuilder();
    for (int at = Address.offset(address);
        block != null
            && at >= 0
            && at < block.size
            && (byte) block.get(at, 1) != 0
            && bytes.length() < LONGEST_NAME;
        at++) {
      bytes.append((char) (block.get(at, 1) & 0xFF));
    }
    return bytes.isEmpty() ? null : Literals.decode(bytes.toString());
  }
}
