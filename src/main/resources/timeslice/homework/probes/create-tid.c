/*
 * Rule:    ThreadCreate, the TID
 * Says:    OS2021_ThreadCreate returns the TID of the new thread, which is the one that the
 *          report shows.
 * Threads: f1 H
 * Story:   f1 creates f2 and f3, and then Ctrl+Z is pressed.
 * Judges:  tids
 * Needs:   create report-goes-on
 */

void Function1(void)
{
    mark("creates f2 and f3");
    got_tid("f2", OS2021_ThreadCreate("f2", "Function2", "M", 0));
    got_tid("f3", OS2021_ThreadCreate("f3", "Function3", "L", 0));
    report();
    last("goes on after the report");
}

void Function2(void)
{
    last("starts");
}

void Function3(void)
{
    last("starts");
}
