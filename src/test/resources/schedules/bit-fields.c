/* Two threads add to one bit-field, and an update can be lost. */
#include <assert.h>
#include <pthread.h>
struct { unsigned count : 4, ready : 1, done : 1; } flags;
void *add(void *unused) {
    flags.ready = 1;
    flags.count++;
    flags.done = 1;
    return NULL;
}
int main(void) {
    pthread_t a, b;
    pthread_create(&a, NULL, add, NULL);
    pthread_create(&b, NULL, add, NULL);
    pthread_join(a, NULL);
    pthread_join(b, NULL);
    assert(flags.count == 2);
}
