#include <pthread.h>
#include <stdio.h>

#define TURNS 20000

int counter;
int careful = 0;    /* set to 1 to use the lock */
pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

void *add(void *unused)
{
    for (int i = 0; i < TURNS; i++) {
        if (careful) pthread_mutex_lock(&lock);
        counter++;    /* a read, and then a write */
        if (careful) pthread_mutex_unlock(&lock);
    }
    return NULL;
}

int main(void)
{
    pthread_t a, b;
    pthread_create(&a, NULL, add, NULL);
    pthread_create(&b, NULL, add, NULL);
    pthread_join(a, NULL);
    pthread_join(b, NULL);
    printf("counter is %d, of %d\n", counter, 2 * TURNS);
    return 0;
}
