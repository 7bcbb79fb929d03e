// The takers wait, one with the mutex, but the maker will still post.
// expect: simulate nothing
// expect: explore nothing
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER; sem_t items;
void *taker(void *x) { pthread_mutex_lock(&m); sem_wait(&items); pthread_mutex_unlock(&m); return x; }
void *maker(void *x) { sleep(9); sem_post(&items); sem_post(&items); return x; }
int main(void) {
    pthread_t t;
    sem_init(&items, 0, 0);
    pthread_create(&t, 0, taker, 0); pthread_create(&t, 0, taker, 0); pthread_create(&t, 0, maker, 0);
    sleep(5);
}
