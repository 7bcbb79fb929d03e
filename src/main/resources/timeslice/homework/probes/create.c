/*
 * Rule:    ThreadCreate, a new thread
 * Says:    OS2021_ThreadCreate returns the new thread's TID, and the thread is ready at the
 *          priority given.
 * Threads: f1 H
 * Story:   f1 creates f2 at M and f3 at H, and then waits for ever.
 * Needs:   dispatch-order
 */

void Function1(void)
{
    int second = OS2021_ThreadCreate("f2", "Function2", "M", 0);
    int third = OS2021_ThreadCreate("f3", "Function3", "H", 0);
    probe_count = second >= 0 && third >= 0 && second != third;
    busy(20);
    rest();
}

void Function2(void)
{
    mark("starts");
    last(probe_count ? "finds that f1 got two different TIDs" : "finds that f1 did not get two different TIDs");
}

void Function3(void)
{
    mark("starts");
    rest();
}
