/*
 * Rule:    Events, the last waiter wakes
 * Says:    Waking one thread leaves the other waiters as they were, and later threads can still
 *          wait.
 * Threads: f1 H, f2 H, f3 H, f4 H, f5 M
 * Story:   f1, f2 and f3 wait for events 1, 2 and 3. f4 wakes f3, which came last, and then waits
 *          for event 4. Then f5 sets events 1, 2 and 4.
 * Needs:   dispatch-order event-one event-other
 *          no-preemption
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
    mark("waits for event 2");
    OS2021_ThreadWaitEvent(2);
    mark("wakes");
    rest();
}

void Function3(void)
{
    mark("waits for event 3");
    OS2021_ThreadWaitEvent(3);
    mark("wakes");
    rest();
}

void Function4(void)
{
    mark("sets event 3");
    OS2021_ThreadSetEvent(3);
    mark("waits for event 4");
    OS2021_ThreadWaitEvent(4);
    last("wakes");
}

void Function5(void)
{
    mark("sets event 1");
    OS2021_ThreadSetEvent(1);
    mark("sets event 2");
    OS2021_ThreadSetEvent(2);
    mark("sets event 4");
    OS2021_ThreadSetEvent(4);
    rest();
}
