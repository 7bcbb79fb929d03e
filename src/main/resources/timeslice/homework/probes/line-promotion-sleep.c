/*
 * Rule:    Printed line, a promotion by a timed wait
 * Says:    Each change of a priority is printed, as in "The priority of thread f1 is changed from
 *          M to H." The wording is yours to choose.
 * Threads: f2 H, f3 H, f1 M, f4 M
 * Story:   f1 waits 30 ms, and so rises from M to H.
 * Judges:  priority_line
 * Needs:   dispatch-order sleep promotion-sleep line-demotion line-promotion
 */

void Function1(void)
{
    mark("waits 30 ms");
    OS2021_ThreadWaitTime(3);
    busy(20);
    last("wakes");
}

void Function2(void)
{
    OS2021_ThreadWaitTime(3);
    rest();
}

void Function3(void)
{
    busy(60);
    rest();
}

void Function4(void)
{
    busy(60);
    rest();
}
