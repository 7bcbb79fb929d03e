#include <signal.h>
#include <stdio.h>
#include <unistd.h>

volatile sig_atomic_t ticks;

void on_tick(int number) {
    ticks++;
}

void work(int ms) {
    for (int i = 0; i < 1000 * ms; i++);
}

int main(void) {
    sigset_t tick;
    sigemptyset(&tick);
    sigaddset(&tick, SIGALRM);
    signal(SIGALRM, on_tick);
    ualarm(10000, 10000);              /* SIGALRM every 10 ms */
    work(35);
    sigprocmask(SIG_BLOCK, &tick, NULL);
    work(40);
    sigprocmask(SIG_UNBLOCK, &tick, NULL);
    work(20);
    printf("%d ticks in 95 ms\n", ticks);
    return 0;
}
