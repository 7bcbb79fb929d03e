package timeslice.c;

import java.util.List;
import timeslice.kernel.event.ContextId;
import timeslice.kernel.thread.ThreadId;

/**
 * One lane of a program, as it stands.
 *
 * @param thread the one that runs in it, or else the one that made it
 * @param running whether that thread is in this lane now
 * @param calls innermost first; none if its function has not started or has returned
 */
public record ContextView(
    ContextId context, ThreadId thread, boolean running, List<StackFrame> calls) {}
