/*
 * Rule:    Asynchronous cancel, the last ready thread
 * Says:    Cancelling a thread of cancel mode 0 makes it TERMINATED at once, and leaves the
 *          others as they were.
 * Threads: f1 H, f2 H, f3 H, f5 M
 * Story:   f1 cancels f3, which is the last in the queue of H, and then creates f4 at H.
 * Needs:   dispatch-order create cancel-ready cancel-two
 *          no-preemption
 */

void Function1(void)
{
    mark("cancels f3");
    OS2021_ThreadCancel("f3");
    mark("creates f4");
    OS2021_ThreadCreate("f4", "Function4", "H", 0);
    rest();
}

void Function2(void)
{
    mark("starts");
    rest();
}

void Function3(void)
{
    last("runs, though it was cancelled");
}

void Function4(void)
{
    mark("starts");
    rest();
}

void Function5(void)
{
    last("starts");
}
