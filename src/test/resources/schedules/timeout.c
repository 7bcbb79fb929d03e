/* A timed wait may expire before the signal comes. */
#include <assert.h>
#include <pthread.h>
#include <time.h>
pthread_mutex_t lock;
pthread_cond_t done;
int finished;
void *work(void *unused) {
    pthread_mutex_lock(&lock);
    finished = 1;
    pthread_cond_broadcast(&done);
    pthread_mutex_unlock(&lock);
    return NULL;
}
int main(void) {
    pthread_t worker;
    struct timespec until;
    pthread_mutex_lock(&lock);
    pthread_create(&worker, NULL, work, NULL);
    clock_gettime(CLOCK_REALTIME, &until);
    until.tv_sec++;
    pthread_cond_timedwait(&done, &lock, &until);
    assert(finished);
}
