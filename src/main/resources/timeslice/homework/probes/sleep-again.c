/*
 * Rule:    Timed waits, a second one
 * Says:    Each timed wait is counted from its own start.
 * Threads: f1 H, f2 M, f3 M, f4 M, f5 M
 * Story:   f1 waits 100 ms while f2 works, and then waits 100 ms again. f3 works for 50 ms and
 *          then f4 for 80 ms, so f1 is due while f4 runs.
 * Needs:   dispatch-order sleep no-preemption quantum-medium sleep-last
 */

void Function1(void)
{
    mark("waits 100 ms");
    OS2021_ThreadWaitTime(10);
    mark("waits 100 ms again");
    OS2021_ThreadWaitTime(10);
    last("wakes");
}

void Function2(void)
{
    busy(130);
    rest();
}

void Function3(void)
{
    mark("starts");
    busy(50);
    rest();
}

void Function4(void)
{
    mark("starts");
    busy(80);
    rest();
}

void Function5(void)
{
    last("starts");
}
