/*
 * Rule:    Events, 0 and 7
 * Says:    The events are numbered 0 to 7, and each wakes only a thread that waits for it.
 * Threads: f1 H, f2 H, f3 H, f4 H
 * Story:   f1 waits 2,000 ms, f2 waits for event 7, and f3 waits for event 0. Then f4 sets events
 *          0 and 7.
 * Needs:   dispatch-order event-one event-other sleep event-last
 *          no-preemption
 */

void Function1(void)
{
    mark("waits 2000 ms");
    OS2021_ThreadWaitTime(200);
    last("wakes");
}

void Function2(void)
{
    mark("waits for event 7");
    OS2021_ThreadWaitEvent(7);
    last("wakes");
}

void Function3(void)
{
    mark("waits for event 0");
    OS2021_ThreadWaitEvent(0);
    mark("wakes");
    rest();
}

void Function4(void)
{
    mark("sets event 0");
    OS2021_ThreadSetEvent(0);
    mark("sets event 7");
    OS2021_ThreadSetEvent(7);
    rest();
}
