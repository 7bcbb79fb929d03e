/* Two threads push onto one list, and a node can be lost. */
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
struct node { struct node *next; char *name; } *head;
void *get(size_t size) { void *block = calloc(1, size); return block; }
int by_value(const void *a, const void *b) { return *(const int *) a - *(const int *) b; }
void *push(void *name) {
    int order[3] = {3, 1, 2};
    qsort(order, 3, sizeof *order, by_value);
    struct node *fresh = get(sizeof *fresh);
    char *spare = realloc(malloc(4), 8);
    free(spare);
    fresh->name = strdup(name);
    fresh->next = head;
    head = fresh;
    return NULL;
}
int main(void) {
    pthread_t a, b;
    pthread_create(&a, NULL, push, "a");
    pthread_create(&b, NULL, push, "b");
    pthread_join(a, NULL);
    pthread_join(b, NULL);
    assert(head->next != NULL);
}
