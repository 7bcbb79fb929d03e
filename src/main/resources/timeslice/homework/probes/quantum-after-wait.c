/*
 * Rule:    Time quantum, after another thread waits
 * Says:    Each time that a thread is dispatched, it gets the whole time quantum of its queue:
 *          100 ms at H.
 * Threads: f1 H, f2 H, f3 H
 * Story:   f1 works for 60 ms and waits for an event. Then f2 runs, and never gives up the CPU.
 * Judges:  times
 * Needs:   dispatch-order quantum-high
 */

void Function1(void)
{
    busy(60);
    rest();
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
