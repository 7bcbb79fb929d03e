/*
 * Rule:    Time quantum, after promotion
 * Says:    Each time that a thread is dispatched, it gets the whole time quantum of its queue:
 *          100 ms at H.
 * Threads: f1 M, f2 M, f3 M
 * Story:   f1 works for 60 ms at M and waits for event 1, so it rises to H. f2 wakes it, and then
 *          f1 never gives up the CPU.
 * Judges:  times
 * Needs:   dispatch-order quantum-high quantum-demoted quantum-after-wait event-one
 *          promotion-event
 */

void Function1(void)
{
    busy(60);
    OS2021_ThreadWaitEvent(1);
    mark("wakes");
    busy_until(0);
}

void Function2(void)
{
    OS2021_ThreadSetEvent(1);
    rest();
}

void Function3(void)
{
    last("starts");
}
