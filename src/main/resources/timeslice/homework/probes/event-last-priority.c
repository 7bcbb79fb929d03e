/*
 * Rule:    Events, the last waiter has the highest priority
 * Says:    Waking one thread leaves the other waiters as they were, and later threads can still
 *          wait.
 * Threads: f1 L, f2 L, f4 L
 * Story:   f1 and f2 (started at L) and then f3 (at H) wait for event 1. f5 (at M) sets it, which
 *          wakes f3, and waits for it too. Then f3 sets it three times.
 * Needs:   dispatch-order create event-earliest event-low event-priority promotion-event
 *          no-preemption
 *          event-last event-last-low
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
    mark("waits for event 1");
    OS2021_ThreadWaitEvent(1);
    mark("sets event 1 three times");
    OS2021_ThreadSetEvent(1);
    OS2021_ThreadSetEvent(1);
    OS2021_ThreadSetEvent(1);
    rest();
}

void Function4(void)
{
    OS2021_ThreadCreate("f3", "Function3", "H", 0);
    OS2021_ThreadCreate("f5", "Function5", "M", 0);
    rest();
}

void Function5(void)
{
    mark("sets event 1");
    OS2021_ThreadSetEvent(1);
    mark("waits for event 1");
    OS2021_ThreadWaitEvent(1);
    mark("wakes");
    rest();
}
