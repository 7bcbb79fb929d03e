/*
 * Rule:    Deferred cancel, a ready thread
 * Says:    A cancelled thread of cancel mode 1 continues until it calls OS2021_TestCancel, and
 *          ends there. Other threads continue after that call.
 * Threads: f1 H deferred, f2 H deferred, f3 M
 * Story:   f1 calls OS2021_TestCancel, and cancels f2, which is ready. Both have cancel mode 1.
 * Needs:   dispatch-order cancel-ready
 */

void Function1(void)
{
    OS2021_TestCancel();
    mark("cancels f2");
    OS2021_ThreadCancel("f2");
    busy(20);
    OS2021_TestCancel();
    mark("passes OS2021_TestCancel");
    rest();
}

void Function2(void)
{
    mark("starts");
    busy(20);
    mark("calls OS2021_TestCancel");
    OS2021_TestCancel();
    last("runs, though it was cancelled");
}

void Function3(void)
{
    last("starts");
}
