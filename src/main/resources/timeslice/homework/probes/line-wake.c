/*
 * Rule:    Printed line, a wake-up
 * Says:    OS2021_ThreadSetEvent prints a line when it wakes a thread, as in "f2 changes the
 *          status of f1 to READY." The wording is yours to choose.
 * Threads: f1 H, f2 H
 * Story:   f1 waits for event 6. f2 sets event 2, for which no thread waits, and then event 6.
 * Judges:  wake_line
 * Needs:   dispatch-order event-one event-forgotten event-other
 */

void Function1(void)
{
    OS2021_ThreadWaitEvent(6);
    last("wakes");
}

void Function2(void)
{
    OS2021_ThreadSetEvent(2);
    busy(20);
    mark("sets event 6");
    OS2021_ThreadSetEvent(6);
    busy(20);
    rest();
}
