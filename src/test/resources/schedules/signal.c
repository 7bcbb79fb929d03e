/* Threads set handlers and masks before they take two locks in opposite orders. */
#include <pthread.h>
#include <signal.h>
pthread_mutex_t locks[2];
void on_interrupt(int number) {}
void *work(void *first) {
    sigset_t set, before;
    struct sigaction action = {.sa_handler = on_interrupt, .sa_flags = SA_RESTART}, old;
    signal(SIGINT, on_interrupt);
    sigfillset(&action.sa_mask);
    sigaction(SIGTERM, &action, &old);
    sigemptyset(&set);
    sigaddset(&set, SIGINT);
    sigaddset(&set, SIGTERM);
    sigdelset(&set, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &set, &before);
    sigprocmask(SIG_UNBLOCK, &set, NULL);
    if (!sigismember(&before, SIGINT))
        pthread_sigmask(SIG_SETMASK, &before, NULL);
    pthread_mutex_lock(&locks[first != NULL]);
    pthread_mutex_lock(&locks[first == NULL]);
    pthread_mutex_unlock(&locks[0]);
    pthread_mutex_unlock(&locks[1]);
    return NULL;
}
int main(void) {
    pthread_t a, b;
    signal(SIGINT, on_interrupt);
    pthread_create(&a, NULL, work, &a);
    pthread_create(&b, NULL, work, NULL);
    signal(SIGPIPE, SIG_IGN);
    pthread_join(a, NULL);
    pthread_join(b, NULL);
}
