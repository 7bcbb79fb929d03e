package timeslice.kernel.event;

/** A signal that is sent to a program from outside, at a time in microseconds. */
public record OutsideSignal(Signal signal, long time) {}
