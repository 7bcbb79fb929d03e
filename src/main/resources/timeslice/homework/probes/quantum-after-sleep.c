/*
 * Rule:    Time quantum, after another thread's timed wait
 * Says:    Each time that a thread is dispatched, it gets the whole time quantum of its queue:
 *          100 ms at H.
 * Threads: f1 H, f2 H, f3 H
 * Story:   f1 works for 60 ms and begins a timed wait. Then f2 runs, and never gives up the CPU.
 * Judges:  times
 * Needs:   dispatch-order quantum-high quantum-after-wait sleep
 */

void Function1(void)
{
    busy(60);
    OS2021_ThreadWaitTime(100);
    last("wakes");
}

void Function2(void)
{
    mark("starts");
    busy_until(0);
}

void Function3(void)
{
    last("starts");
}
