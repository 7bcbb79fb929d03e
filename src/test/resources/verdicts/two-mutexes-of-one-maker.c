// Mutexes on the heap are named after the caller's pointers, or are numbered.
// expect: simulate DEADLOCK
// expect: says the mutex alice->lock
// expect: says the mutex bob->lock
// expect: says the mutex all[]->lock #2
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
struct account { int money; pthread_mutex_t lock; } *alice, *bob, *all[2];
void *must_alloc(size_t n) { void *block = malloc(n); return block; }
struct account *make(void) { struct account *a = must_alloc(sizeof *a); pthread_mutex_init(&a->lock, 0); return a; }
void take(struct account *from, struct account *to) { pthread_mutex_lock(&from->lock); sleep(1); pthread_mutex_lock(&to->lock); }
void *one(void *x) { take(alice, bob); return x; }
void *two(void *x) { take(bob, all[1]); return x; }
int main(void) {
    pthread_t t;
    alice = make(); bob = make();
    for (int i = 0; i < 2; i++) all[i] = make();
    pthread_create(&t, 0, one, 0); pthread_create(&t, 0, two, 0);
    take(all[1], alice);
}
