#include <pthread.h>
#include <stdio.h>
#include <unistd.h>

#define SEATS 3

int left_handed = -1;    /* the seat that takes its right fork first */
pthread_mutex_t forks[SEATS];

void *diner(void *argument)
{
    int seat = (int) (long) argument;
    int first = seat, second = (seat + 1) % SEATS;
    if (seat == left_handed) {
        first = second;
        second = seat;
    }
    usleep(100000 * (seat + 1));    /* thinks */
    pthread_mutex_lock(&forks[first]);
    usleep(400000);                 /* reaches for the other fork */
    pthread_mutex_lock(&forks[second]);
    printf("seat %d eats\n", seat);
    usleep(200000);
    pthread_mutex_unlock(&forks[second]);
    pthread_mutex_unlock(&forks[first]);
    return NULL;
}

int main(void)
{
    pthread_t diners[SEATS];
    for (int seat = 0; seat < SEATS; seat++)
        pthread_mutex_init(&forks[seat], NULL);
    for (long seat = 0; seat < SEATS; seat++)
        pthread_create(&diners[seat], NULL, diner, (void *) seat);
    for (int seat = 0; seat < SEATS; seat++)
        pthread_join(diners[seat], NULL);
    return 0;
}
