/*
 * Rule:    Printed line, a demotion
 * Says:    Each change of a priority is printed, as in "The priority of thread f1 is changed from
 *          H to M." The wording is yours to choose.
 * Threads: f3 H, f1 H, f2 H
 * Story:   f1 uses up its quantum, and so drops from H to M.
 * Judges:  priority_line
 * Needs:   dispatch-order round-robin demotion-high
 */

void Function1(void)
{
    busy(20);
    mark("works on");
    busy_until(probe_count == 1);
    last("has the CPU again");
}

void Function2(void)
{
    probe_count = 1;
    rest();
}

void Function3(void)
{
    rest();
}
