#include <assert.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

struct thread { const char *name; struct thread *next; };
struct thread a = {"a"}, b = {"b"}, *volatile ready;
volatile sig_atomic_t rang;
int careful = 0;

void push(struct thread *thread) {
    thread->next = ready;
    ready = thread;
}

void on_tick(int number) {             /* b's sleep is over */
    push(&b);
    rang = 1;
}

int main(void) {
    sigset_t tick;
    sigemptyset(&tick);
    sigaddset(&tick, SIGALRM);
    signal(SIGALRM, on_tick);
    ualarm(1000, 0);
    if (careful)
        sigprocmask(SIG_BLOCK, &tick, NULL);
    push(&a);
    sigprocmask(SIG_UNBLOCK, &tick, NULL);
    while (!rang);
    assert(ready->next != NULL);
    puts("Both threads are in the queue.");
    return 0;
}
