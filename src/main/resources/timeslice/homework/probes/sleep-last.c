/*
 * Rule:    Timed waits, the last one ends first
 * Says:    A timed wait that ends leaves the others as they were, and later threads can still
 *          wait.
 * Threads: f1 H, f2 H, f3 M, f4 M, f5 M
 * Story:   f1 waits 2,000 ms, and then f2 waits 30 ms. When f2's time is up, it waits 30 ms
 *          again.
 * Needs:   dispatch-order sleep no-preemption quantum-medium event-sleeper sleep-order
 */

void Function1(void)
{
    mark("waits 2000 ms");
    OS2021_ThreadWaitTime(200);
    last("wakes");
}

void Function2(void)
{
    mark("waits 30 ms");
    OS2021_ThreadWaitTime(3);
    mark("waits 30 ms again");
    OS2021_ThreadWaitTime(3);
    last("wakes");
}

void Function3(void)
{
    busy(60);
    rest();
}

void Function4(void)
{
    busy(60);
    rest();
}

void Function5(void)
{
    last("starts");
}
