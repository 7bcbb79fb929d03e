/*
 * Rule:    Promotion, by a timed wait
 * Says:    A thread that gives up the CPU before its time quantum is used up rises one level.
 * Threads: f1 M, f2 M, f3 M
 * Story:   f1, at M, waits 30 ms. That wait ends while f2 works. So f1 is ready at H, ahead of f3 at
 *          M.
 * Needs:   dispatch-order sleep quantum-medium
 */

void Function1(void)
{
    mark("waits 30 ms");
    OS2021_ThreadWaitTime(3);
    last("wakes");
}

void Function2(void)
{
    mark("starts");
    busy(80);
    rest();
}

void Function3(void)
{
    last("starts");
}
