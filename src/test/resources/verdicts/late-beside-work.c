// A thread that computes does not spin.
// expect: never says cpus
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
long most = 20000, total;
void *sum(void *x) { for (long i = 0; i < most; i++) total += i; return x; }
int main(void) { pthread_t t; pthread_create(&t, 0, sum, 0); usleep(1000); pthread_join(t, 0); }
