/*
 * The virtual clock on Timeslice's C machine. The machine itself answers these system calls, and
 * stands in for the timer and the sleeps. A call that returns 1 is made again.
 */
#undef OS2021_ThreadCreate
#undef OS2021_ThreadCancel
#undef OS2021_ThreadWaitEvent
#undef OS2021_ThreadSetEvent
#undef OS2021_ThreadWaitTime
#undef OS2021_DeallocateThreadResource
#undef OS2021_TestCancel
#undef mark
#undef last
#undef busy
#undef rest
#undef report

long syscall(long, ...);

enum { PROBE_CHOICE = 9000, PROBE_SAY, PROBE_END, PROBE_TICK, PROBE_CTRL_Z };

static void probe_say(const char *kind, const char *function, const char *text)
{
    while (syscall(PROBE_SAY, kind, function, text)) {}
}

static void probe_end(const char *how, const char *detail)
{
    syscall(PROBE_END, how, detail);
}

static void probe_busy(const char *function, int ms)
{
    for (; ms > 0; ms -= 10) {
        probe_say("tick", function, "");
        syscall(PROBE_TICK);
    }
}

/* The two ticks let the timer's handler print a report that Ctrl+Z only asked for. */
static void probe_report(const char *function)
{
    probe_say("report", function, "");
    syscall(PROBE_CTRL_Z);
    probe_busy(function, 20);
    probe_say("reported", function, "");
}
