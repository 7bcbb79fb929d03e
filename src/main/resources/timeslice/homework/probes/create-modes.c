/*
 * Rule:    ThreadCreate, the cancel mode
 * Says:    A new thread has the cancel mode that OS2021_ThreadCreate was given.
 * Threads: f1 H, f4 M
 * Story:   f1 creates f2 with cancel mode 0 and f3 with cancel mode 1, and cancels both.
 * Needs:   dispatch-order create cancel-ready cancel-two cancel-deferred
 */

void Function1(void)
{
    OS2021_ThreadCreate("f2", "Function2", "H", 0);
    OS2021_ThreadCreate("f3", "Function3", "H", 1);
    mark("cancels f2 and f3");
    OS2021_ThreadCancel("f2");
    OS2021_ThreadCancel("f3");
    rest();
}

void Function2(void)
{
    last("runs, though it was cancelled");
}

void Function3(void)
{
    mark("calls OS2021_TestCancel");
    OS2021_TestCancel();
    last("runs, though it was cancelled");
}

void Function4(void)
{
    last("starts");
}
