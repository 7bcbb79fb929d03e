#include <stdio.h>
#include <stdlib.h>
#include <ucontext.h>

ucontext_t home, thread;
int reclaims = 0;

void worker(void) {
    puts("worker has finished");
    if (!reclaims)
        free(thread.uc_stack.ss_sp);
    setcontext(&home);                 /* this call still needs the stack */
}

int main(void) {
    getcontext(&thread);
    thread.uc_stack.ss_sp = malloc(65536);
    thread.uc_stack.ss_size = 65536;
    makecontext(&thread, worker, 0);
    swapcontext(&home, &thread);
    if (reclaims) {
        free(thread.uc_stack.ss_sp);
        puts("main has freed its stack");
    }
    return 0;
}
