// When a thread ends inside the routine, a waiting thread runs it.
// expect: explore proved
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include <assert.h>
pthread_once_t once = PTHREAD_ONCE_INIT; int calls;
void init(void) { if (++calls == 1) pthread_exit(0); }
void *run(void *x) { pthread_once(&once, init); return x; }
int main(void) {
    pthread_t t[3];
    for (int i = 0; i < 3; i++) pthread_create(t + i, 0, run, 0);
    for (int i = 0; i < 3; i++) pthread_join(t[i], 0);
    assert(calls == 2);
}
