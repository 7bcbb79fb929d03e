/*
 * Rule:    Events, a timed wait among the waiters
 * Says:    A timed wait that ends leaves the threads that wait for events as they were.
 * Threads: f1 H, f2 H, f3 H, f4 M, f5 M
 * Story:   f1 waits for event 1, f2 waits 50 ms, and f3 waits for event 2. When f2's time is up,
 *          it waits again, as the last. After that, f5 sets both events.
 * Needs:   dispatch-order event-one event-other sleep no-preemption quantum-medium event-last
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
    mark("waits 50 ms");
    OS2021_ThreadWaitTime(5);
    mark("waits 50 ms");
    OS2021_ThreadWaitTime(5);
    mark("wakes");
    rest();
}

void Function3(void)
{
    mark("waits for event 2");
    OS2021_ThreadWaitEvent(2);
    last("wakes");
}

void Function4(void)
{
    busy(90);
    OS2021_ThreadWaitEvent(3);
    last("wakes");
}

void Function5(void)
{
    busy(90);
    mark("sets event 1");
    OS2021_ThreadSetEvent(1);
    mark("sets event 2");
    OS2021_ThreadSetEvent(2);
    rest();
}
