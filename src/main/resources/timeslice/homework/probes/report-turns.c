/*
 * Rule:    Report, after a time quantum
 * Says:    A thread that has used up its time quantum is READY, and it is RUNNING when it has the
 *          CPU again.
 * Threads: f1 H, f2 H
 * Story:   f1 and f2 each use up a quantum. Ctrl+Z is pressed when f1 runs again.
 * Judges:  states
 * Needs:   report-goes-on report-rows round-robin demotion-high
 */

void Function1(void)
{
    busy_until(probe_count == 1);
    mark("has the CPU again");
    report();
    last("goes on after the report");
}

void Function2(void)
{
    mark("starts");
    probe_count = 1;
    busy_until(0);
}
