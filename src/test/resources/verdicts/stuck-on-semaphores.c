// Semaphores are taken as locks in two orders, while a third thread goes on.
// expect: simulate DEADLOCK
// expect: explore DEADLOCK
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
sem_t a, b;
void *one(void *x) { sem_wait(&a); sleep(1); sem_wait(&b); sem_post(&b); sem_post(&a); return x; }
void *two(void *x) { sem_wait(&b); sleep(1); sem_wait(&a); sem_post(&a); sem_post(&b); return x; }
void *tick(void *x) { for (int i = 0; i < 3; i++) sleep(9); return x; }
int main(void) {
    pthread_t t;
    sem_init(&a, 0, 1); sem_init(&b, 0, 1);
    pthread_create(&t, 0, one, 0); pthread_create(&t, 0, two, 0); pthread_create(&t, 0, tick, 0);
    sleep(5);
}
