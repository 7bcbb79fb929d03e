// The waiter never tests what the signal told.
// expect: simulate DEADLOCK
// expect: says was lost
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER; pthread_cond_t c = PTHREAD_COND_INITIALIZER; int done, waits;
void *child(void *x) { pthread_mutex_lock(&m); done = 1; pthread_cond_signal(&c); pthread_mutex_unlock(&m); return x; }
int main(void) {
    pthread_t t;
    pthread_create(&t, 0, child, 0);
    sleep(1);
    pthread_mutex_lock(&m);
    waits++;
    printf("%d\n", waits);
    pthread_cond_wait(&c, &m);
}
