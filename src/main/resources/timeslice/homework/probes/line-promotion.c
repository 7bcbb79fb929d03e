/*
 * Rule:    Printed line, a promotion by an event wait
 * Says:    Each change of a priority is printed, as in "The priority of thread f1 is changed from
 *          M to H." The wording is yours to choose.
 * Threads: f2 H, f3 H, f1 M, f4 M
 * Story:   f1 waits for an event and is woken, and so rises from M to H.
 * Judges:  priority_line
 * Needs:   dispatch-order event-one promotion-event line-demotion
 */

void Function1(void)
{
    mark("waits for event 6");
    OS2021_ThreadWaitEvent(6);
    busy(20);
    last("wakes");
}

void Function2(void)
{
    OS2021_ThreadWaitEvent(6);
    rest();
}

void Function3(void)
{
    OS2021_ThreadSetEvent(6);
    busy(20);
    rest();
}

void Function4(void)
{
    OS2021_ThreadSetEvent(6);
    rest();
}
