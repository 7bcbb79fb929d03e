/*
 * Rule:    Events, waiters at L
 * Says:    Each time an event is set, one waiter wakes, whatever queue it came from.
 * Threads: f1 L, f2 L, f3 L
 * Story:   f1 and f2, both started at L, wait for event 1. Then f3 sets it twice.
 * Needs:   dispatch-order event-one event-earliest
 */

void Function1(void)
{
    mark("waits for event 1");
    OS2021_ThreadWaitEvent(1);
    mark("wakes");
    rest();
}

void Function2(void)
{
    mark("waits for event 1");
    OS2021_ThreadWaitEvent(1);
    last("wakes");
}

void Function3(void)
{
    mark("sets event 1 twice");
    OS2021_ThreadSetEvent(1);
    OS2021_ThreadSetEvent(1);
    rest();
}
