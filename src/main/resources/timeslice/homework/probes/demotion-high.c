/*
 * Rule:    Demotion, H to M
 * Says:    A thread that uses up its time quantum drops one level, to the back of that queue.
 * Threads: f1 H, f2 M, f3 L
 * Story:   f1 uses up its quantum at H, while f2 is ready at M and f3 at L. When f2 runs, it
 *          waits for ever.
 * Needs:   dispatch-order quantum-high
 */

void Function1(void)
{
    mark("starts");
    busy_until(probe_count == 1);
    last("has the CPU again");
}

void Function2(void)
{
    probe_count = 1;
    mark("starts");
    rest();
}

void Function3(void)
{
    last("starts");
}
