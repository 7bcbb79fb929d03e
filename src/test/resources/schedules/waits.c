/* Many kinds of call, and then an `if` where the wait needs a `while`. */
#include <assert.h>
#include <fcntl.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
pthread_mutex_t lock;
pthread_cond_t filled;
pthread_once_t once;
pthread_key_t key;
pthread_barrier_t start;
pthread_rwlock_t table;
sem_t *slots;
int items;
void make_key(void) { pthread_key_create(&key, free); }
void unlock(void *mutex) { pthread_mutex_unlock(mutex); }
void *take(void *unused) {
    char text[16] = "a b", *rest;
    pthread_once(&once, make_key);
    pthread_setspecific(key, malloc(8));
    snprintf(text, sizeof text, "%s %d", strtok_r(strdup(text), " ", &rest), rand() % 1);
    write(1, text, 1);
    pthread_barrier_wait(&start);
    pthread_rwlock_rdlock(&table);
    pthread_rwlock_unlock(&table);
    sem_wait(slots);
    sched_yield();
    pthread_mutex_lock(&lock);
    pthread_cleanup_push(unlock, &lock);
    if (!items)
        pthread_cond_wait(&filled, &lock);
    assert(items-- > 0);
    pthread_cleanup_pop(1);
    return NULL;
}
int main(void) {
    pthread_t a, b;
    slots = sem_open("slots", O_CREAT, 0600, 2);
    pthread_barrier_init(&start, NULL, 2);
    pthread_create(&a, NULL, take, NULL);
    pthread_create(&b, NULL, take, NULL);
    for (int i = 0; i < 2; i++) {
        pthread_mutex_lock(&lock);
        items++;
        pthread_cond_signal(&filled);
        pthread_mutex_unlock(&lock);
        usleep(10);
    }
    pthread_join(a, NULL);
    pthread_cancel(b);
    pthread_join(b, NULL);
}
