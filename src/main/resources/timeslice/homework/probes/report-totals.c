/*
 * Rule:    Report, times of two waits
 * Says:    Waiting time is the total of all the times that a thread has been WAITING.
 * Threads: f1 H, f2 H
 * Story:   f1 waits for an event while f2 works for 60 ms. Later it waits again while f2 works
 *          for 40 ms, and Ctrl+Z is pressed.
 * Judges:  totals
 * Needs:   report-goes-on report-times event-one no-preemption quantum-high quantum-after-wait
 */

void Function1(void)
{
    mark("waits for event 1");
    OS2021_ThreadWaitEvent(1);
    mark("sets event 2");
    OS2021_ThreadSetEvent(2);
    mark("waits for event 3");
    OS2021_ThreadWaitEvent(3);
    last("wakes");
}

void Function2(void)
{
    busy(60);
    mark("sets event 1");
    OS2021_ThreadSetEvent(1);
    mark("waits for event 2");
    OS2021_ThreadWaitEvent(2);
    busy(40);
    report();
    last("goes on after the report");
}
