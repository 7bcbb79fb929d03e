// Correct code that uses what is not supplied, or is declared with ().
// expect: never says warning
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
int *counter_of(int id) { int *at = shmat(id, NULL, 0); return at; }
void show();
int main(void) { struct point *p = 0; show(p); }
struct point { int x; };
void show(struct point *p) { puts(p ? "point" : "none"); }
