/*
 * Rule:    Events, a thread that waits no more
 * Says:    An event wakes only a thread that is waiting for it now.
 * Threads: f1 H, f2 M, f3 M, f4 M
 * Story:   f2 wakes f1 by event 1, and f1 then waits 2,000 ms. Meanwhile, f3 sets event 1 again.
 * Needs:   dispatch-order event-one event-forgotten sleep no-preemption promotion-event
 *          event-ends
 */

void Function1(void)
{
    mark("waits for event 1");
    OS2021_ThreadWaitEvent(1);
    mark("waits 2000 ms");
    OS2021_ThreadWaitTime(200);
    last("wakes");
}

void Function2(void)
{
    mark("sets event 1");
    OS2021_ThreadSetEvent(1);
    rest();
}

void Function3(void)
{
    mark("sets event 1");
    OS2021_ThreadSetEvent(1);
    busy(20);
    rest();
}

void Function4(void)
{
    last("starts");
}
