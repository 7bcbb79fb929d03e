/*
 * Rule:    Time quantum, after another thread ends
 * Says:    Each time that a thread is dispatched, it gets the whole time quantum of its queue:
 *          100 ms at H.
 * Threads: f1 H deferred, f2 H, f3 H
 * Story:   f1 works for 60 ms, cancels itself, and ends in OS2021_TestCancel. Then f2 runs, and
 *          never gives up the CPU.
 * Judges:  times
 * Needs:   dispatch-order quantum-high quantum-after-wait cancel-deferred cancel-self
 */

void Function1(void)
{
    busy(60);
    OS2021_ThreadCancel("f1");
    OS2021_TestCancel();
    last("runs, though it was cancelled");
}

void Function2(void)
{
    mark("starts");
    busy_until(0);
}

void Function3(void)
{
    last("starts");
}
