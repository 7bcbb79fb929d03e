/*
 * Rule:    Report, the run goes on
 * Says:    Ctrl+Z (SIGTSTP) prints the report, and the threads then go on.
 * Threads: f1 H, f2 H
 * Story:   Ctrl+Z is pressed twice while f1 runs. Then f1 waits for ever.
 * Needs:   dispatch-order event-wait
 */

void Function1(void)
{
    mark("starts");
    report();
    mark("goes on after the first report");
    report();
    mark("goes on after the second report");
    rest();
}

void Function2(void)
{
    last("starts");
}
