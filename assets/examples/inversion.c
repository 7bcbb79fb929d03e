#include <pthread.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

#define PROTOCOL PTHREAD_PRIO_NONE

pthread_mutex_t bus;

/* Uses about this many ms of CPU time. */
void work(int ms)
{
    for (int i = 0; i < ms * 1000; i++) {}
}

void *low(void *unused)
{
    pthread_mutex_lock(&bus);
    work(30);
    pthread_mutex_unlock(&bus);
    return NULL;
}

void *middle(void *unused)
{
    usleep(20000);
    work(100);
    puts("middle is done");
    return NULL;
}

void *high(void *unused)
{
    usleep(10000);
    pthread_mutex_lock(&bus);
    work(10);
    pthread_mutex_unlock(&bus);
    puts("high is done");
    return NULL;
}

pthread_t start(void *(*function)(void *), int priority)
{
    pthread_t thread;
    pthread_attr_t attributes;
    struct sched_param parameters = {.sched_priority = priority};
    pthread_attr_init(&attributes);
    pthread_attr_setinheritsched(&attributes, PTHREAD_EXPLICIT_SCHED);
    pthread_attr_setschedpolicy(&attributes, SCHED_FIFO);
    pthread_attr_setschedparam(&attributes, &parameters);
    pthread_create(&thread, &attributes, function, NULL);
    return thread;
}

int main(void)
{
    pthread_mutexattr_t attributes;
    pthread_mutexattr_init(&attributes);
    pthread_mutexattr_setprotocol(&attributes, PROTOCOL);
    pthread_mutex_init(&bus, &attributes);
    pthread_t h = start(high, 3), m = start(middle, 2), l = start(low, 1);
    pthread_join(h, NULL);
    pthread_join(m, NULL);
    pthread_join(l, NULL);
    return 0;
}
