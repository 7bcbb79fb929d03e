/*
 * Rule:    Report, threads that woke
 * Says:    A thread that has woken is READY until it runs, and the report shows that.
 * Threads: f1 H, f2 H, f3 M
 * Story:   f3 wakes f1 by an event, and f2's timed wait ends. Ctrl+Z is pressed while f3 still
 *          runs.
 * Judges:  states
 * Needs:   report-goes-on report-rows event-one sleep no-preemption quantum-medium
 */

void Function1(void)
{
    mark("waits for event 1");
    OS2021_ThreadWaitEvent(1);
    last("wakes");
}

void Function2(void)
{
    mark("waits 30 ms");
    OS2021_ThreadWaitTime(3);
    last("wakes");
}

void Function3(void)
{
    busy(60);
    mark("sets event 1");
    OS2021_ThreadSetEvent(1);
    report();
    last("goes on after the report");
}
