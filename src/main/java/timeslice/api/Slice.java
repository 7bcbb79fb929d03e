package timeslice.api;

import java.time.Duration;

/** A time during which a thread runs on a CPU. CPUs count from 0. */
public record Slice(int tid, int cpu, Duration start, Duration end) {}
