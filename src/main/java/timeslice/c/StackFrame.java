package timeslice.c;

import java.util.List;

/** One call that a thread is in, with the locals that are in scope where it stands. */
public record StackFrame(String function, int line, List<Variable> locals) {}
