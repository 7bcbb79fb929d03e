// A round-robin scheduler with a ready queue. The tests put bugs into it.
#include <signal.h>
#include <stdlib.h>
#include <sys/time.h>
#include <ucontext.h>
struct task { int id; const char *name; ucontext_t context; struct task *next; };
struct { struct task *head, *tail; } ready;
struct task *current;
volatile int ticks;
void enqueue(struct task *task) {
    task->next = NULL;
    if (ready.head) ready.tail->next = task;
    else ready.head = task;
    ready.tail = task;
}
struct task *dequeue(void) {
    struct task *task = ready.head;
    ready.head = task->next;
    task->next = NULL;
    return task;
}
void tick(int signal) {
    struct task *old = current;
    ticks++;
    enqueue(old);
    current = dequeue();
    swapcontext(&old->context, &current->context);
}
void alpha(void) { for (;;) {} }
void beta(void) { for (;;) {} }
void delta(void) { for (;;) {} }
void create(const char *name, void (*body)(void)) {
    struct task *task = calloc(1, sizeof *task);
    task->name = name;
    getcontext(&task->context);
    task->context.uc_stack.ss_sp = malloc(65536);
    task->context.uc_stack.ss_size = 65536;
    makecontext(&task->context, body, 0);
    enqueue(task);
}
int main(void) {
    create("alpha", alpha);
    create("beta", beta);
    create("delta", delta);
    signal(SIGALRM, tick);
    setitimer(ITIMER_REAL, &(struct itimerval) {{0, 10000}, {0, 10000}}, NULL);
    current = dequeue();
    setcontext(&current->context);
}
