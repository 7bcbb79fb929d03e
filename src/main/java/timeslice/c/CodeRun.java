package timeslice.c;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import timeslice.c.list.Chain;
import timeslice.c.machine.Block;
import timeslice.c.machine.Frame;
import timeslice.c.machine.Location;
import timeslice.c.machine.StackSpace;
import timeslice.c.posix.Finding;
import timeslice.c.posix.SyncView;
import timeslice.kernel.Tcb;
import timeslice.kernel.event.ContextId;
import timeslice.kernel.event.Signal;
import timeslice.kernel.event.SourceLine;
import timeslice.kernel.thread.Limits;

/**
 * The C code of one run, in its current state: a {@link LibraryRun} or a {@link ProgramRun}. The
 * default answers are those of a run with no code. Only one Java thread may use it at a time.
 */
public interface CodeRun {
  CodeRun NONE = new CodeRun() {};
  Predicate<SourceLine> EVERY_LINE = line -> true;

  /** The thread's current line; null unless that is in the user's code. */
  default @Nullable SourceLine line(Tcb thread) {
    return null;
  }

  /** The thread's calls in the user's code, innermost first. */
  default List<StackFrame> stack(Tcb thread) {
    return List.of();
  }

  /**
   * The innermost frame of one of the thread's stacks, by the {@link StackSpace}'s id, if it has
   * one.
   */
  default @Nullable Frame topFrame(Tcb thread, int space) {
    return null;
  }

  /**
   * The variables outside all functions, with the thread-local ones of the thread with this TID.
   */
  default List<Variable> globals(int tid) {
    return List.of();
  }

  /** The block that a pointer leads to, even if it was freed; null if that is not known. */
  default @Nullable Block blockAt(long address) {
    return null;
  }

  default long bytesInUse() {
    return 0;
  }

  /** From now on, threads pause before a statement that starts on one of these lines. */
  default void setBreakpoints(Predicate<SourceLine> lines) {}

  /** From now on, runs {@code written} at each write to these bytes. */
  default void watch(Location.Bytes bytes, Runnable written) {}

  // A library is not a process, so the methods below apply only to a program.

  /** Whether the process has ended, or no thread of it can ever run again. */
  default boolean isOver() {
    return false;
  }

  /** The fraction of its step limit that the program has used, from 0 to 1. */
  default double progress() {
    return 0;
  }

  /** Null unless the program has exited. */
  default @Nullable Integer exitStatus() {
    return null;
  }

  /** The names of the threads that had not finished when the program exited. */
  default List<String> unfinished() {
    return List.of();
  }

  /** All that the program has written to standard output. */
  default String output() {
    return "";
  }

  /** The program's races, deadlocks and faults, in the order in which they were found. */
  default List<Finding> findings() {
    return List.of();
  }

  /** The synchronisation objects that have been initialised or used, and still exist. */
  default List<SyncView> syncs() {
    return List.of();
  }

  /** When taking a lock stopped being an event; {@link Limits#NEVER} if it has not. */
  default long lockEventsEnd() {
    return Limits.NEVER;
  }

  /** The lane that the thread is in. */
  default @Nullable ContextId context(Tcb thread) {
    return null;
  }

  /**
   * The lanes whose stacks still exist, by their ids. It is empty until a context is saved or made.
   */
  default List<ContextView> contexts() {
    return contexts(context -> true);
  }

  /** Only some of them, since reading the calls of thousands takes long. */
  default List<ContextView> contexts(Predicate<ContextId> wanted) {
    return List.of();
  }

  /** Where each of the lanes that has calls goes on. */
  default Map<ContextId, SourceLine> contextLines() {
    return Map.of();
  }

  /** The lists that are linked by pointers, and then the nodes that they have lost. */
  default List<Chain> chains() {
    return List.of();
  }

  /** Whether a node is at this address, and no global or list's head leads to it. */
  default boolean isUnlinked(long node) {
    return false;
  }

  /** The signals that have a handler or a timer, or that are ignored, blocked or pending. */
  default List<SignalView> signals(Tcb thread) {
    return List.of();
  }

  default boolean hasHandler(Signal signal) {
    return false;
  }

  default boolean hasRunningTimer() {
    return false;
  }

  /** Sends a signal from outside, now. A replay of the run does not repeat that. */
  default void send(Signal signal) {}

  /** Whether every thread waits, and only a signal from outside can change that. */
  default boolean waitsForOutside() {
    return false;
  }
}
