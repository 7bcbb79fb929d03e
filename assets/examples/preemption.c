#include <signal.h>
#include <stdio.h>
#include <ucontext.h>
#include <unistd.h>

ucontext_t home, threads[2];
char stacks[2][65536];
int running, ticks;
long done[2];

void left(void) { for (;;) done[0]++; }
void right(void) { for (;;) done[1]++; }

void on_tick(int number) {
    int last = running;
    if (++ticks == 6)
        setcontext(&home);
    running = 1 - running;
    swapcontext(&threads[last], &threads[running]);
}

void make(int i, void (*function)(void)) {
    getcontext(&threads[i]);
    threads[i].uc_stack.ss_sp = stacks[i];
    threads[i].uc_stack.ss_size = sizeof stacks[i];
    makecontext(&threads[i], function, 0);
}

int main(void) {
    make(0, left);
    make(1, right);
    signal(SIGALRM, on_tick);
    ualarm(10000, 10000);
    swapcontext(&home, &threads[0]);
    printf("right has %s\n", done[1] ? "run too" : "never run");
    return 0;
}
