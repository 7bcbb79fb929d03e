/*
 * Rule:    Printed line, a wait for an event
 * Says:    OS2021_ThreadWaitEvent prints the event, as in "f1 wants to wait for event 6." The
 *          wording is yours to choose.
 * Threads: f2 H, f1 H, f3 H
 * Story:   f2 begins a timed wait, and then f1 waits for event 6.
 * Judges:  wait_line
 * Needs:   dispatch-first event-wait dispatch-order sleep
 */

void Function1(void)
{
    busy(20);
    mark("waits for event 6");
    OS2021_ThreadWaitEvent(6);
    last("wakes");
}

void Function2(void)
{
    OS2021_ThreadWaitTime(200);
    last("wakes");
}

void Function3(void)
{
    busy(20);
    last("is done");
}
