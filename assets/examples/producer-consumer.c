#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <unistd.h>

#define SLOTS 2
#define ITEMS 6

struct { int slot[SLOTS], in, out; } buffer;
sem_t empty, full;

void *producer(void *unused)
{
    for (int item = 1; item <= ITEMS; item++) {
        usleep(100000);    /* makes the item */
        sem_wait(&empty);
        buffer.slot[buffer.in++ % SLOTS] = item;
        printf("put %d\n", item);
        sem_post(&full);
    }
    return NULL;
}

void *consumer(void *unused)
{
    for (int i = 0; i < ITEMS; i++) {
        sem_wait(&full);
        printf("took %d\n", buffer.slot[buffer.out++ % SLOTS]);
        sem_post(&empty);
        usleep(350000);    /* uses the item */
    }
    return NULL;
}

int main(void)
{
    pthread_t p, c;
    sem_init(&empty, 0, SLOTS);
    sem_init(&full, 0, 0);
    pthread_create(&p, NULL, producer, NULL);
    pthread_create(&c, NULL, consumer, NULL);
    pthread_join(p, NULL);
    pthread_join(c, NULL);
    return 0;
}
