#include <assert.h>
#include <pthread.h>
#include <stdio.h>

#define SIZE 2
#define ITEMS 3
int buffer[SIZE], in, out, count;
pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
pthread_cond_t not_full = PTHREAD_COND_INITIALIZER;
pthread_cond_t not_empty = PTHREAD_COND_INITIALIZER;

void put(int item) {
    pthread_mutex_lock(&lock);
    while (count == SIZE)
        pthread_cond_wait(&not_full, &lock);
    buffer[in] = item;
    in = (in + 1) % SIZE;
    count++;
    pthread_cond_broadcast(&not_empty);
    pthread_mutex_unlock(&lock);
}

int get(void) {
    pthread_mutex_lock(&lock);
    if (count == 0)
        pthread_cond_wait(&not_empty, &lock);
    assert(count > 0);
    int item = buffer[out];
    out = (out + 1) % SIZE;
    count--;
    pthread_cond_signal(&not_full);
    pthread_mutex_unlock(&lock);
    return item;
}

void *producer(void *arg) {
    int id = *(int *)arg;
    for (int i = 0; i < ITEMS; i++)
        put(100 * id + i);
    return NULL;
}

void *consumer(void *arg) {
    int id = *(int *)arg;
    for (int i = 0; i < ITEMS; i++)
        printf("consumer %d got %d\n", id, get());
    return NULL;
}

int main(void) {
    pthread_t p[2], c[2];
    int ids[2] = {1, 2};
    puts("The buffer is empty.");
    for (int i = 0; i < 2; i++) {
        pthread_create(&p[i], NULL, producer, &ids[i]);
        pthread_create(&c[i], NULL, consumer, &ids[i]);
    }
    for (int i = 0; i < 2; i++) {
        pthread_join(p[i], NULL);
        pthread_join(c[i], NULL);
    }
    puts("All is consumed.");
    return 0;
}
