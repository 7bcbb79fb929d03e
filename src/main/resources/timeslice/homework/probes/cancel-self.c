/*
 * Rule:    Cancel, a thread cancels itself
 * Says:    A thread that cancels itself ends at once with cancel mode 0, and at its next
 *          OS2021_TestCancel with cancel mode 1.
 * Threads: f1 H, f2 H deferred, f3 H
 * Story:   f1, with cancel mode 0, cancels itself. So does f2, with cancel mode 1.
 * Needs:   dispatch-first cancel-ready cancel-deferred
 */

void Function1(void)
{
    mark("cancels itself");
    OS2021_ThreadCancel("f1");
    last("runs, though it was cancelled");
}

void Function2(void)
{
    mark("cancels itself");
    OS2021_ThreadCancel("f2");
    mark("calls OS2021_TestCancel");
    OS2021_TestCancel();
    last("runs, though it was cancelled");
}

void Function3(void)
{
    mark("starts");
    busy(20);
    last("is done");
}
