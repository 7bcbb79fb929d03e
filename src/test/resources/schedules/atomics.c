/* A load and a store are each atomic, but the two together are not. */
#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>
typedef struct { int n, tag; } Pair;
atomic_int total, visits;
_Atomic Pair pair;
atomic_flag flag = ATOMIC_FLAG_INIT;
void *add(void *unused) {
    int seen = atomic_load_explicit(&visits, memory_order_relaxed);
    while (!atomic_compare_exchange_weak(&visits, &seen, seen + 1));
    Pair was = pair;
    atomic_compare_exchange_strong(&pair, &was, ((Pair) {was.n + 1}));
    while (atomic_flag_test_and_set_explicit(&flag, memory_order_acquire));
    atomic_thread_fence(memory_order_seq_cst);
    atomic_flag_clear_explicit(&flag, memory_order_release);
    atomic_store(&total, atomic_load(&total) + 1);
    __sync_fetch_and_add(&visits, 1);
    return NULL;
}
int main(void) {
    pthread_t a, b;
    pthread_create(&a, NULL, add, NULL);
    pthread_create(&b, NULL, add, NULL);
    pthread_join(a, NULL);
    pthread_join(b, NULL);
    assert(total == 2);
}
