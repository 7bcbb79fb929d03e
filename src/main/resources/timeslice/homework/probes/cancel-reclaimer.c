/*
 * Rule:    Reclaimer, a cancel
 * Says:    The reclaimer has cancel mode 1, and never becomes TERMINATED.
 * Threads: f1 H
 * Story:   f1 cancels the reclaimer and waits 50 ms, so that only the reclaimer can run.
 * Needs:   sleep quantum-low release cancel-deferred
 */

void Function1(void)
{
    mark("cancels the reclaimer");
    OS2021_ThreadCancel("reclaimer");
    mark("waits 50 ms");
    OS2021_ThreadWaitTime(5);
    last("wakes");
}

void ResourceReclaim(void)
{
    mark("starts");
    for (;;) {
        busy(10);
        OS2021_DeallocateThreadResource();
    }
}
