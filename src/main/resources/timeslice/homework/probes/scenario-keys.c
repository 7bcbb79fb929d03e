/*
 * Rule:    The course's init_threads.json
 * Says:    A scheduler reads the file as the assignment writes it, whatever your own file looks
 *          like.
 * Threads: f1 M, f2 H, f3 H deferred
 * Story:   This scenario has your spacing, but the assignment's keys: "Threads", "name", "entry
 *          function", "priority" and "cancel mode". Each value is in quotes. f2 cancels f3, which
 *          has cancel mode 1.
 * Judges:  keys
 * Needs:   dispatch-first dispatch-order cancel-deferred
 */

void Function1(void)
{
    last("starts");
}

void Function2(void)
{
    mark("cancels f3");
    OS2021_ThreadCancel("f3");
    rest();
}

void Function3(void)
{
    mark("starts");
    rest();
}
