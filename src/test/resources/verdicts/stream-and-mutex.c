// A stream's lock and a mutex are taken in two orders.
// expect: simulate nothing
// expect: explore DEADLOCK
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER;
void *other(void *x) { pthread_mutex_lock(&m); puts("other"); pthread_mutex_unlock(&m); return x; }
int main(void) {
    pthread_t t;
    pthread_create(&t, 0, other, 0);
    flockfile(stdout); pthread_mutex_lock(&m); pthread_mutex_unlock(&m); funlockfile(stdout);
    pthread_join(t, 0);
}
