// While a thread has locked a stream, the others' calls wait.
// expect: output
// expect: explore proved
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
int shared;
void *other(void *x) { puts("other"); flockfile(stdout); shared++; funlockfile(stdout); return x; }
int main(void) {
    pthread_t t;
    flockfile(stdout); flockfile(stdout);
    pthread_create(&t, 0, other, 0);
    printf("one "); sleep(1); funlockfile(stdout); shared++; sleep(1); puts("line");
    funlockfile(stdout);
    pthread_join(t, 0);
}
