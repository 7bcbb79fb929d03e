/*
 * Rule:    Timed waits, different lengths
 * Says:    Each timed wait ends at its own time, in whatever order the waits began.
 * Threads: f1 H, f2 H, f3 H, f4 M, f5 M
 * Story:   f1, f2 and f3 wait 150, 50 and 90 ms, while f4 works at M until all three times are
 *          up.
 * Needs:   dispatch-order sleep sleep-together no-preemption quantum-medium
 */

void Function1(void)
{
    mark("waits 150 ms");
    OS2021_ThreadWaitTime(15);
    mark("wakes");
    rest();
}

void Function2(void)
{
    mark("waits 50 ms");
    OS2021_ThreadWaitTime(5);
    mark("wakes");
    rest();
}

void Function3(void)
{
    mark("waits 90 ms");
    OS2021_ThreadWaitTime(9);
    mark("wakes");
    rest();
}

void Function4(void)
{
    busy(170);
    rest();
}

void Function5(void)
{
    last("starts");
}
