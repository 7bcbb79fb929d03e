/*
 * The words that a probe uses, besides the assignment's seven calls. Thread f1 runs Function1,
 * f2 runs Function2, and so on.
 *
 *   mark(text)        prints the thread's name and the text
 *   last(text)        the same, and ends the probe
 *   busy(ms)          uses that much CPU time
 *   busy_until(test)  uses the CPU until the test holds
 *   rest()            waits for event 5, which nothing sets
 *   report()          presses Ctrl+Z, and stays busy for 20 ms
 *   got_tid(name, n)  tells the checker what OS2021_ThreadCreate returned for a thread
 *   probe_count       a number that the threads share
 */
#ifdef __linux__ /* Built by gcc, with your scheduler. The virtual clock is at the end. */
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1
#endif
#include "function_libary.h"
#include "os2021_thread_api.h"

static void probe_say(const char *kind, const char *function, const char *text);
static void probe_end(const char *how, const char *detail);
static void probe_busy(const char *function, int ms);
static void probe_report(const char *function);

#define mark(text) probe_say("mark", __func__, text)
#define last(text) (mark(text), probe_end("done", ""))
#define busy(ms) probe_busy(__func__, ms)
#define busy_until(test) while (!(test)) busy(10)
#define report() probe_report(__func__)
#define got_tid(name, tid) probe_tid(name, tid)

/* It writes the digits itself, since the scheduler's headers may not declare snprintf. */
__attribute__((unused)) static void probe_tid(const char *name, int tid)
{
    char text[12];
    int at = sizeof text - 1;
    unsigned left = tid < 0 ? 0u - (unsigned)tid : (unsigned)tid;
    text[at] = '\0';
    do
        text[--at] = (char)('0' + left % 10);
    while ((left /= 10) != 0);
    if (tid < 0)
        text[--at] = '-';
    probe_say("tid", name, text + at);
}

/* Each call is noted first, so that a crash can name it. */
#define PROBE_CALL(call) (probe_say("call", __func__, #call), call)
#define OS2021_ThreadCreate(...) PROBE_CALL(OS2021_ThreadCreate(__VA_ARGS__))
#define OS2021_ThreadCancel(name) PROBE_CALL(OS2021_ThreadCancel(name))
#define OS2021_ThreadWaitEvent(id) PROBE_CALL(OS2021_ThreadWaitEvent(id))
#define OS2021_ThreadSetEvent(id) PROBE_CALL(OS2021_ThreadSetEvent(id))
#define OS2021_ThreadWaitTime(tens) PROBE_CALL(OS2021_ThreadWaitTime(tens))
#define OS2021_DeallocateThreadResource() PROBE_CALL(OS2021_DeallocateThreadResource())
#define OS2021_TestCancel() PROBE_CALL(OS2021_TestCancel())
#else /* Run by Timeslice */
#define mark(text) \
    (__func__[0] == 'F' ? printf("f%c %s\n", __func__[8], text) : printf("reclaimer %s\n", text))
#define last(text) do { mark(text); printf("(end)\n"); while (1); } while (0)
#define busy(ms) cpu_burst(ms)
#define got_tid(name, tid) (tid)
#define busy_until(test) while (!(test))
#define report() (printf("(Ctrl+Z)\n"), busy(10), printf("(a tick after Ctrl+Z)\n"), busy(10))
#endif

#define rest() for (;;) OS2021_ThreadWaitEvent(5), mark("goes on, though nothing set event 5")

static volatile int probe_count;
