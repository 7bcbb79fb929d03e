/*
 * Rule:    Dispatch, order
 * Says:    H runs before M, and M before L. Within a queue, the first to come is the first
 *          served.
 * Threads: f1 L, f2 M, f3 H, f4 M, f5 H
 * Story:   The file lists f1 at L, f2 and f4 at M, and f3 and f5 at H. Each starts, and then
 *          waits for ever.
 * Needs:   dispatch-first event-wait
 */

void Function1(void)
{
    last("starts");
}

void Function2(void)
{
    mark("starts");
    rest();
}

void Function3(void)
{
    mark("starts");
    rest();
}

void Function4(void)
{
    mark("starts");
    rest();
}

void Function5(void)
{
    mark("starts");
    rest();
}
