#include <stdio.h>
#include <ucontext.h>

ucontext_t home, counter;
char stack[65536];

void count(void) {
    for (int n = 1;; n++) {
        printf("count has n = %d\n", n);
        swapcontext(&counter, &home);  /* saves this place, and goes to main */
    }
}

int main(void) {
    getcontext(&counter);
    counter.uc_stack.ss_sp = stack;
    counter.uc_stack.ss_size = sizeof stack;
    makecontext(&counter, count, 0);
    for (int i = 0; i < 3; i++) {
        puts("main switches");
        swapcontext(&home, &counter);
    }
    return 0;
}
