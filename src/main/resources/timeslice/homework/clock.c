/*
 * The virtual clock. Time passes only while a thread is busy, or while the scheduler itself waits
 * for a tick, so a run does not depend on the machine or its load.
 *
 * This is compiled with the scheduler's headers, so every name begins with probe_. A function
 * that stands in for the C library's gets the library's name from PROBE_AS.
 */
#ifdef __linux__
/* A scheduler may #include this file ahead of its own definitions. */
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

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <time.h>
#include <ucontext.h>
#include <unistd.h>

#define PROBE_AS(name) __asm__(name) __attribute__((weak))

enum {
    PROBE_TICK_MS = 10,
    PROBE_LONGEST_MS = 3000,
    PROBE_MOST_IDLE_TICKS = 70, /* more than two quanta of L */
    PROBE_MOST_LINES = 3000,
    PROBE_SAMPLES = 32,
    PROBE_LEAST_STEP_US = 400
};

static int probe_checked;  /* run by timeslice check, and not by hand */
static int probe_output = 1;
static long probe_pid;
static volatile int probe_began; /* a thread has run */
static volatile int probe_now_ms, probe_idle_ticks, probe_progress;
static volatile long probe_slept_us;
static struct itimerval probe_timer;

/* ---- What the checker reads ---- */

static void probe_line(const char *kind, const char *thread, const char *text)
{
    char line[200];
    int length = snprintf(line, sizeof line, "%s@probe %d %s %s %s\n", probe_checked ? "\n" : "",
                          probe_now_ms, kind, thread, text);
    if (syscall(SYS_getpid) != probe_pid)
        _exit(0); /* A child of the scheduler has no part in the probe. */
    probe_progress++;
    syscall(SYS_write, probe_output, line, (size_t)length);
}

static void probe_end(const char *how, const char *detail)
{
    probe_line("end", how, detail);
    _exit(0);
}

/* Prints a line from a thread. The name of its function identifies the thread. */
static void probe_say(const char *kind, const char *function, const char *text)
{
    char thread[] = {'f', function[strlen(function) - 1], '\0'};
    static int lines;
    if (++lines > PROBE_MOST_LINES)
        probe_end("hang", ""); /* The threads keep running, but no time passes. */
    probe_began = 1;
    probe_idle_ticks = 0;
    fflush(stdout);
    if (probe_checked || strcmp(kind, "tick") != 0)
        probe_line(kind, thread[1] == 'm' ? "reclaimer" : thread, text);
}

/* ---- The timer ---- */

static long probe_us(struct timeval span)
{
    return span.tv_sec * 1000000L + span.tv_usec;
}

int probe_getitimer(int, struct itimerval *) PROBE_AS("getitimer");
int probe_getitimer(int which, struct itimerval *old)
{
    memset(old, 0, sizeof *old);
    if (which == ITIMER_REAL)
        *old = probe_timer;
    return 0;
}

int probe_setitimer(int, const struct itimerval *, struct itimerval *) PROBE_AS("setitimer");
int probe_setitimer(int which, const struct itimerval *asked, struct itimerval *old)
{
    struct itimerval next = {{0, 0}, {0, 0}};
    if (asked)
        next = *asked;
    if ((unsigned long)next.it_value.tv_usec >= 1000000 ||
        (unsigned long)next.it_interval.tv_usec >= 1000000) {
        errno = EINVAL;
        return -1;
    }
    if (old)
        probe_getitimer(which, old);
    if (which == ITIMER_REAL)
        probe_timer = next;
    else if (probe_us(next.it_value) != 0)
        probe_end("foreign", which == ITIMER_VIRTUAL ? "ITIMER_VIRTUAL" : "ITIMER_PROF");
    return 0;
}

/* ---- The System V form of signal(), whose handler lasts for one delivery ---- */

typedef void (*probe_handler)(int);
static probe_handler probe_one_shots[65];


static probe_handler probe_set_handler(int number, probe_handler handler, int flags)
{
    struct sigaction action, old;
    memset(&action, 0, sizeof action);
    action.sa_handler = handler;
    action.sa_flags = flags;
    return sigaction(number, &action, &old) ? SIG_ERR : old.sa_handler;
}

probe_handler probe_sysv_signal(int, probe_handler) PROBE_AS("__sysv_signal");
probe_handler probe_sysv_signal(int number, probe_handler handler)
{
    probe_one_shots[(unsigned)number % 65] = handler;
    return probe_set_handler(number, handler, SA_RESETHAND | SA_NODEFER);
}

/* Tells the checker of a handler that is gone, and puts it back so that the rest can be judged. */
static void probe_restore(int number)
{
    struct sigaction action;
    sigaction(number, NULL, &action);
    if (probe_checked && probe_one_shots[number] && action.sa_handler == SIG_DFL) {
        probe_line("lost", number == SIGALRM ? "SIGALRM" : "SIGTSTP", "");
        probe_set_handler(number, probe_one_shots[number], SA_RESTART);
    }
}

/* Whatever time was asked for counts as 10 ms, so that a wrong one is only one departure. */
static void probe_tick(void)
{
    probe_now_ms += PROBE_TICK_MS;
    probe_slept_us = 0;
    if (probe_now_ms >= PROBE_LONGEST_MS)
        probe_end("late", "");
    if (probe_us(probe_timer.it_value) != 0) {
        probe_timer.it_value = probe_timer.it_interval;
        probe_restore(SIGALRM);
        raise(SIGALRM);
    }
}

static int probe_handles(int number)
{
    struct sigaction action;
    probe_restore(number);
    sigaction(number, NULL, &action);
    return action.sa_handler != SIG_DFL && action.sa_handler != SIG_IGN;
}

static int probe_blocks(int number)
{
    sigset_t blocked;
    sigprocmask(SIG_BLOCK, NULL, &blocked);
    return sigismember(&blocked, number);
}

static void probe_busy(const char *function, int ms)
{
    for (; ms > 0; ms -= PROBE_TICK_MS) {
        char asked[24];
        snprintf(asked, sizeof asked, "%ld", probe_us(probe_timer.it_value));
        probe_say("tick", function, probe_blocks(SIGALRM) ? "-1" : asked);
        probe_tick();
    }
}

/* The two ticks let the timer's handler print a report that Ctrl+Z only asked for. */
__attribute__((unused)) static void probe_report(const char *function)
{
    probe_say("report", function, "");
    if (!probe_handles(SIGTSTP) && !probe_blocks(SIGTSTP))
        probe_end("unhandled", "");
    raise(SIGTSTP);
    probe_busy(function, 2 * PROBE_TICK_MS);
    probe_restore(SIGTSTP);
    probe_say("reported", function, "");
}

/* ---- A scheduler that sleeps until the next tick ---- */

static int probe_ticking(void)
{
    return probe_us(probe_timer.it_value) != 0;
}

static void probe_hang(void)
{
    probe_end(errno == ENOMEM ? "memory" : "hang", "");
}

static void probe_idle(int gets_tick)
{
    if (++probe_idle_ticks > PROBE_MOST_IDLE_TICKS)
        probe_hang();
    probe_progress++;
    if (gets_tick)
        probe_tick();
}

static int probe_alarm_pending(void)
{
    sigset_t pending;
    sigpending(&pending);
    return sigismember(&pending, SIGALRM);
}

int probe_pause(void) PROBE_AS("pause");
int probe_pause(void)
{
    if (!probe_ticking() || probe_blocks(SIGALRM))
        probe_hang();
    probe_idle(1);
    errno = EINTR;
    return -1;
}

int probe_sigsuspend(const sigset_t *) PROBE_AS("sigsuspend");
int probe_sigsuspend(const sigset_t *mask)
{
    sigset_t old;
    int due = probe_alarm_pending() && !sigismember(mask, SIGALRM);
    sigprocmask(SIG_SETMASK, mask, &old);
    if (!due)
        probe_pause();
    sigprocmask(SIG_SETMASK, &old, NULL);
    errno = EINTR;
    return -1;
}

int probe_sigwaitinfo(const sigset_t *, siginfo_t *) PROBE_AS("sigwaitinfo");
int probe_sigwaitinfo(const sigset_t *wanted, siginfo_t *info)
{
    struct timespec no_time = {0, 0};
    int number;
    while ((number = sigtimedwait(wanted, info, &no_time)) < 0)
        probe_idle(probe_ticking());
    return number;
}

int probe_sigwait(const sigset_t *, int *) PROBE_AS("sigwait");
int probe_sigwait(const sigset_t *wanted, int *number)
{
    *number = probe_sigwaitinfo(wanted, NULL);
    return 0;
}

/* Short sleeps add up to a tick, and a long one is cut short by it. */
static int probe_doze(long us)
{
    if (syscall(SYS_getpid) != probe_pid)
        _exit(0);
    if (!probe_ticking() || probe_blocks(SIGALRM) || !probe_handles(SIGALRM))
        return 0;
    probe_progress++;
    probe_slept_us += us + 1;
    return probe_slept_us < PROBE_TICK_MS * 1000 ? 0 : probe_pause();
}

int probe_usleep(unsigned) PROBE_AS("usleep");
int probe_usleep(unsigned us)
{
    return probe_doze(us);
}

unsigned probe_sleep(unsigned) PROBE_AS("sleep");
unsigned probe_sleep(unsigned seconds)
{
    return probe_doze(seconds * 1000000L) ? seconds - 1 : 0;
}

int probe_nanosleep(const struct timespec *, struct timespec *) PROBE_AS("nanosleep");
int probe_nanosleep(const struct timespec *span, struct timespec *left)
{
    long us = span->tv_sec * 1000000L + span->tv_nsec / 1000;
    long rest_us = us > PROBE_TICK_MS * 1000 ? us - PROBE_TICK_MS * 1000 : 0;
    if (left) {
        left->tv_sec = rest_us / 1000000;
        left->tv_nsec = rest_us % 1000000 * 1000;
    }
    return probe_doze(us);
}

int probe_clock_nanosleep(int, int, const struct timespec *, struct timespec *)
    PROBE_AS("clock_nanosleep");
int probe_clock_nanosleep(int which, int absolute, const struct timespec *span,
                          struct timespec *left)
{
    (void)which;
    if (absolute)
        probe_end("foreign", "clock_nanosleep");
    return probe_nanosleep(span, left) ? EINTR : 0;
}

/* While no file is ready, these two are sleeps. */
int probe_select(int, fd_set *, fd_set *, fd_set *, struct timeval *) PROBE_AS("select");
int probe_select(int files, fd_set *in, fd_set *out, fd_set *odd, struct timeval *span)
{
    struct timespec no_time = {0, 0};
    int ready = pselect(files, in, out, odd, &no_time, NULL);
    return ready != 0 ? ready : span ? probe_doze(probe_us(*span)) : probe_pause();
}

int probe_poll(void *, unsigned long, int) PROBE_AS("poll");
int probe_poll(void *files, unsigned long count, int ms)
{
    struct timespec no_time = {0, 0};
    int ready = (int)syscall(SYS_ppoll, files, count, &no_time, NULL, (size_t)0);
    return ready != 0 ? ready : ms >= 0 ? probe_doze(ms * 1000L) : probe_pause();
}

/* ---- A scheduler that spins until the next tick ---- */

static long probe_cpu_us(void)
{
    struct timespec used;
    syscall(SYS_clock_gettime, CLOCK_PROCESS_CPUTIME_ID, &used);
    return used.tv_sec * 1000000L + used.tv_nsec / 1000;
}

static unsigned long probe_hash(unsigned long hash, const void *start, size_t size)
{
    const unsigned char *byte = (const unsigned char *)start;
    while (size-- > 0)
        hash = hash * 1099511628211UL + *byte++;
    return hash;
}

/* A checksum of the interrupted code's registers and nearest locals. */
static unsigned long probe_fingerprint(const ucontext_t *context)
{
    unsigned long hash = probe_hash(1, &context->uc_mcontext, sizeof context->uc_mcontext);
    const char *locals = NULL;
#if defined __x86_64__
    locals = (const char *)context->uc_mcontext.gregs[15] - 128;
#elif defined __aarch64__
    locals = (const char *)context->uc_mcontext.sp;
#endif
    /* The system returns EFAULT for an address past the end of the stack. */
    if (locals && (access(locals + 255, F_OK) == 0 || errno != EFAULT))
        hash = probe_hash(hash, locals, 256);
    return hash;
}

/*
 * Looks at the scheduler every few ms of CPU time. Code that is found again and again in the same
 * state is spinning, and gets its tick. Code that is at work, as when it starts up, is given far
 * longer.
 */
static void probe_watch(int number, siginfo_t *info, void *interrupted)
{
    static unsigned long seen[PROBE_SAMPLES];
    static int samples, repeats, progress = -1;
    static long since_us, last_us;
    const ucontext_t *context = (const ucontext_t *)interrupted;
    int error = errno, starting = !probe_began && probe_idle_ticks == 0, again = 0, i;
    long now_us = probe_cpu_us();
    unsigned long state;
    (void)number, (void)info;
    /* A signal that fell due during the last look comes before the code has moved at all. */
    if (now_us - last_us < PROBE_LEAST_STEP_US)
        return;
    if (progress != probe_progress) {
        progress = probe_progress;
        samples = repeats = 0;
        since_us = now_us;
    }
    state = probe_fingerprint(context);
    for (i = 0; i < samples && i < PROBE_SAMPLES; i++)
        again |= seen[i] == state;
    seen[samples++ % PROBE_SAMPLES] = state;
    repeats += again;
    errno = error;
    /* SIGALRM is blocked in here, so it arrives in the spinning code, as a real one would. */
    if (repeats >= (starting ? 4 : 2) ||
        (samples > 5 && now_us - since_us > (starting ? 1000000 : 20000)))
        probe_idle(probe_ticking() && probe_handles(SIGALRM) &&
                   !sigismember(&context->uc_sigmask, SIGALRM));
    last_us = probe_cpu_us();
}

/* ---- Timers and clocks that this one cannot stand in for ---- */

#define PROBE_FOREIGN(name)                 \
    void probe_##name(void) PROBE_AS(#name); \
    void probe_##name(void) { probe_end("foreign", #name); }
PROBE_FOREIGN(timer_create)
PROBE_FOREIGN(timerfd_create)
PROBE_FOREIGN(pthread_create)

static unsigned probe_foreign_alarm(const char *name, unsigned delay)
{
    if (delay != 0)
        probe_end("foreign", name);
    memset(&probe_timer, 0, sizeof probe_timer);
    return 0;
}

unsigned probe_alarm(unsigned) PROBE_AS("alarm");
unsigned probe_alarm(unsigned seconds)
{
    return probe_foreign_alarm("alarm", seconds);
}

unsigned probe_ualarm(unsigned) PROBE_AS("ualarm");
unsigned probe_ualarm(unsigned us)
{
    return probe_foreign_alarm("ualarm", us);
}

/* Until the first thread runs, a real clock decides nothing, and may be read. */
static int probe_real_clock(const char *name, clockid_t which, struct timespec *reading)
{
    if (probe_began)
        probe_end("foreign", name);
    probe_progress++;
    return (int)syscall(SYS_clock_gettime, which, reading);
}

int probe_clock_gettime(clockid_t, struct timespec *) PROBE_AS("clock_gettime");
int probe_clock_gettime(clockid_t which, struct timespec *reading)
{
    return probe_real_clock("clock_gettime", which, reading);
}

int probe_gettimeofday(struct timeval *) PROBE_AS("gettimeofday");
int probe_gettimeofday(struct timeval *day)
{
    struct timespec reading;
    probe_real_clock("gettimeofday", CLOCK_REALTIME, &reading);
    day->tv_sec = reading.tv_sec;
    day->tv_usec = reading.tv_nsec / 1000;
    return 0;
}

clock_t probe_clock(void) PROBE_AS("clock");
clock_t probe_clock(void)
{
    struct timespec reading;
    probe_real_clock("clock", CLOCK_PROCESS_CPUTIME_ID, &reading);
    return reading.tv_sec * 1000000L + reading.tv_nsec / 1000;
}

/* ---- Before main ---- */

/* The handler is reset on entry, so the fault then comes again and ends the program. */
static void probe_fault(int number)
{
    if (errno == ENOMEM)
        probe_end("memory", "");
    raise(number);
}

/* At the same addresses each time, a scheduler that reads unset memory fails the same way. */
static void probe_fix_addresses(void)
{
    const long ask = 0xffffffff, fixed = 0x40000;
    long before = syscall(SYS_personality, ask);
    if (before >= 0 && !(before & fixed) && syscall(SYS_personality, before | fixed) >= 0 &&
        (syscall(SYS_personality, ask) & fixed))
        execl("/proc/self/exe", "./simulator", (char *)NULL);
}

__attribute__((constructor)) static void probe_start(void)
{
    static char own_stack[1 << 16];
    struct itimerval often = {{0, 1000}, {0, 1000}};
    struct sigaction action;
    stack_t aside;
    probe_checked = getenv("TIMESLICE_PROBE") != NULL;
    probe_pid = syscall(SYS_getpid);
    memset(&aside, 0, sizeof aside);
    aside.ss_sp = own_stack;
    aside.ss_size = sizeof own_stack;
    sigaltstack(&aside, NULL);
    memset(&action, 0, sizeof action);
    if (probe_checked) {
        probe_fix_addresses();
        probe_output = dup(1);
        action.sa_handler = probe_fault;
        action.sa_flags = SA_ONSTACK | SA_RESETHAND;
        sigaction(SIGSEGV, &action, NULL);
    }
    sigaddset(&action.sa_mask, SIGALRM);
    action.sa_sigaction = probe_watch;
    action.sa_flags = SA_ONSTACK | SA_SIGINFO | SA_RESTART;
    sigaction(SIGPROF, &action, NULL);
    syscall(SYS_setitimer, ITIMER_PROF, &often, NULL);
    errno = 0;
}
#endif
