/*
 * Rule:    Events, priority
 * Says:    The waiter with the highest priority wakes first.
 * Threads: f1 L, f2 H, f3 L
 * Story:   f1 (started at L) and then f2 (at H) wait for event 1, and f3 sets it once.
 * Needs:   dispatch-order event-one event-low promotion-event
 */

void Function1(void)
{
    mark("starts");
    OS2021_ThreadSetEvent(2);
    OS2021_ThreadWaitEvent(1);
    last("wakes");
}

void Function2(void)
{
    /* Event 2 keeps this thread waiting until f1 waits. */
    OS2021_ThreadWaitEvent(2);
    OS2021_ThreadWaitEvent(1);
    last("wakes");
}

void Function3(void)
{
    mark("sets event 1");
    OS2021_ThreadSetEvent(1);
    rest();
}
