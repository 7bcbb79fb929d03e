/*
 * Rule:    Deferred cancel, the end of a quantum
 * Says:    A cancelled thread of cancel mode 1 ends only in OS2021_TestCancel. The end of its
 *          time quantum does not end it.
 * Threads: f1 H, f2 H deferred, f3 H, f4 L
 * Story:   f1 cancels f2, which has cancel mode 1. f2 uses up a whole quantum before it calls
 *          OS2021_TestCancel.
 * Needs:   dispatch-order round-robin demotion-high cancel-deferred
 */

void Function1(void)
{
    mark("cancels f2");
    OS2021_ThreadCancel("f2");
    rest();
}

void Function2(void)
{
    mark("starts");
    busy_until(probe_count == 1);
    mark("has the CPU again");
    OS2021_TestCancel();
    last("runs, though it was cancelled");
}

void Function3(void)
{
    mark("starts");
    probe_count = 1;
    rest();
}

void Function4(void)
{
    last("starts");
}
