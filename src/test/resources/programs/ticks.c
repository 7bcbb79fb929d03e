/* A small preemptive scheduler whose threads spin in each of the ways that may be skipped. */
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <time.h>
#include <ucontext.h>
#include <unistd.h>

#define THREADS 6
ucontext_t threads[THREADS];
volatile int running, ticks, critical, profiled;
long count;

void look(void) {
    sigset_t set, old;
    char name[8];
    sigemptyset(&set);
    sigaddset(&set, SIGALRM);
    sigprocmask(SIG_BLOCK, &set, &old);
    critical = 1;
    for (int i = 0; i < 3; i++)
        strcpy(name, "abc");
    critical = 0;
    sigprocmask(SIG_SETMASK, &old, NULL);
}

void spin(void) { for (;;); }
void poll(void) { for (;;) look(); }
void cycle(void) { for (int i = 0;; i = (i + 1) % 7) critical = i; }
void add(void) { for (;;) count++; }
void draw(void) { for (;;) { srand(time(NULL)); count += rand() < 0; } }
void nap(void) { for (;;) printf("%d %p\n", usleep(700), malloc(1)); }

void tick(int number) {
    int last = running;
    printf("%d %d %ld %d %ld\n", last, critical, count, profiled, clock());
    if (++ticks == 25)
        exit(0);
    running = (running + 1) % THREADS;
    swapcontext(&threads[last], &threads[running]);
}

void profile(int number) { profiled++; }

void *helper(void *unused) {
    for (int i = 0; i < 20; i++, count++)
        usleep(1500);
    return NULL;
}

int main(void) {
    void (*functions[])(void) = {spin, poll, cycle, add, draw, nap};
    sigset_t all;
    pthread_t other;
    for (int i = 0; i < THREADS; i++) {
        getcontext(&threads[i]);
        threads[i].uc_stack.ss_sp = malloc(32768);
        threads[i].uc_stack.ss_size = 32768;
        makecontext(&threads[i], functions[i], 0);
    }
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, NULL);
    pthread_create(&other, NULL, helper, NULL);
    signal(SIGALRM, tick);
    signal(SIGPROF, profile);
    setitimer(ITIMER_PROF, &(struct itimerval) {{0, 7001}, {0, 7001}}, NULL);
    ualarm(3000, 3000);
    setcontext(&threads[0]);
}
