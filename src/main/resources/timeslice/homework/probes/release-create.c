/*
 * Rule:    Reclaimer, a new thread after a release
 * Says:    A thread that is created after another was released gets a row and a TID of its own.
 * Threads: f1 H, f2 H, f3 H
 * Story:   f1 cancels f2, and waits while the reclaimer releases it. Then f1 creates f4, and
 *          Ctrl+Z is pressed.
 * Judges:  states
 * Needs:   create release cancel-two report-rows report-woken report-turns
 */

void Function1(void)
{
    mark("cancels f2");
    OS2021_ThreadCancel("f2");
    mark("waits 100 ms");
    OS2021_ThreadWaitTime(10);
    mark("creates f4");
    OS2021_ThreadCreate("f4", "Function4", "M", 0);
    report();
    last("goes on after the report");
}

void Function2(void)
{
    last("runs, though it was cancelled");
}

void Function3(void)
{
    mark("starts");
    rest();
}

void Function4(void)
{
    last("starts");
}
