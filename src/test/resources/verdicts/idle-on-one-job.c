// The semaphore starts at 1, but it counts jobs, so the worker that took it holds nothing.
// expect: simulate nothing
// expect: explore nothing
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
sem_t jobs;
void *hand(void *x) { for (;;) sem_wait(&jobs); }
int main(void) {
    pthread_t t;
    sem_init(&jobs, 0, 1);
    for (int i = 0; i < 2; i++) pthread_create(&t, 0, hand, 0);
    sleep(5);
}
