/*
 * Rule:    ThreadCreate, two threads with one function
 * Says:    Several threads may have the same entry function. Each has its own stack and its own
 *          place in that function.
 * Threads: f1 H, f4 M
 * Story:   f1 creates f2 and f3, both with Function2, as the assignment's example does. Each
 *          waits for an event, and then f4 sets both events.
 * Needs:   dispatch-order create event-one event-other
 *          no-preemption
 */

void Function1(void)
{
    OS2021_ThreadCreate("f2", "Function2", "H", 0);
    OS2021_ThreadCreate("f3", "Function2", "H", 0);
    rest();
}

void Function3(void)
{
    mark("waits for event 2");
    OS2021_ThreadWaitEvent(2);
    last("wakes");
}

void Function2(void)
{
    volatile int turn = ++probe_count;
    /* f3 comes second, and prints its marks from the function with its number. */
    if (turn == 2)
        Function3();
    mark("waits for event 1");
    OS2021_ThreadWaitEvent(1);
    mark(turn == 1 ? "wakes" : "wakes with the variables of f3");
    rest();
}

void Function4(void)
{
    mark("sets event 1");
    OS2021_ThreadSetEvent(1);
    mark("sets event 2");
    OS2021_ThreadSetEvent(2);
    rest();
}
