/*
 * Rule:    Deferred cancel, a timed wait
 * Says:    A cancelled thread of cancel mode 1 ends only in OS2021_TestCancel. Until then, it
 *          waits and wakes as any other thread does.
 * Threads: f1 H deferred, f2 M, f3 M, f4 M
 * Story:   f1, which has cancel mode 1, waits 60 ms, and f2 cancels it meanwhile. f1 wakes, and
 *          waits for an event before it calls OS2021_TestCancel.
 * Needs:   dispatch-order sleep no-preemption quantum-medium cancel-deferred
 *          cancel-deferred-waiting
 */

void Function1(void)
{
    mark("waits 60 ms");
    OS2021_ThreadWaitTime(6);
    mark("waits for event 1");
    OS2021_ThreadWaitEvent(1);
    mark("calls OS2021_TestCancel");
    OS2021_TestCancel();
    last("runs, though it was cancelled");
}

void Function2(void)
{
    mark("cancels f1");
    OS2021_ThreadCancel("f1");
    busy(90);
    rest();
}

void Function3(void)
{
    mark("sets event 1");
    OS2021_ThreadSetEvent(1);
    rest();
}

void Function4(void)
{
    last("starts");
}
