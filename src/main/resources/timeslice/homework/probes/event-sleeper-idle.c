/*
 * Rule:    Events, timed waits while the reclaimer runs
 * Says:    A timed wait that ends wakes its own thread alone.
 * Threads: f1 H, f2 H, f3 H
 * Story:   f1 waits 50 ms, f2 waits 100 ms, and f3 waits for event 1. Both times are up while the
 *          reclaimer runs. f2 then waits 50 ms more, and sets the event.
 * Needs:   dispatch-order event-one sleep sleep-together no-preemption quantum-low event-sleeper
 */

void Function1(void)
{
    mark("waits 50 ms");
    OS2021_ThreadWaitTime(5);
    rest();
}

void Function2(void)
{
    mark("waits 100 ms");
    OS2021_ThreadWaitTime(10);
    mark("waits 50 ms");
    OS2021_ThreadWaitTime(5);
    mark("sets event 1");
    OS2021_ThreadSetEvent(1);
    rest();
}

void Function3(void)
{
    mark("waits for event 1");
    OS2021_ThreadWaitEvent(1);
    last("wakes");
}
