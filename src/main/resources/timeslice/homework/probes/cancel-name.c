/*
 * Rule:    Cancel, names that are alike
 * Says:    OS2021_ThreadCancel cancels the one thread that has exactly the name given.
 * Threads: f1 H, f4 M
 * Story:   f1 creates random_1 and random_2, as the assignment's example does, and cancels
 *          random_2. Then f4 looks which of them ran.
 * Needs:   dispatch-order create cancel-ready cancel-last
 */

void Function1(void)
{
    OS2021_ThreadCreate("random_1", "Function2", "H", 0);
    OS2021_ThreadCreate("random_2", "Function3", "H", 0);
    mark("cancels random_2");
    OS2021_ThreadCancel("random_2");
    rest();
}

void Function2(void)
{
    probe_count += 1;
    rest();
}

void Function3(void)
{
    probe_count += 2;
    rest();
}

void Function4(void)
{
    last(probe_count == 1 ? "finds that only random_1 ran"
         : probe_count == 0 ? "finds that neither ran" : "finds that random_2 ran");
}
