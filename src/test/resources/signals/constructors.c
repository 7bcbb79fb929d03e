// The order of constructors, destructors and atexit.
// expect: output
#include <stdio.h>
#include <stdlib.h>
static void declared() __attribute__((constructor));
static void leave(void) { puts("atexit"); }
__attribute__((destructor)) void first_down(void) { puts("first destructor"); }
__attribute__((destructor(101))) void last_down(void) { puts("destructor 101"); }
void __attribute__((constructor(200), destructor(200))) both(void) { puts("200"); }
__attribute__((constructor)) static void plain(int argc) { printf("plain %d\n", argc); atexit(leave); }
__attribute__((__constructor__(101))) static void early(void) { puts("101"); }
__attribute__((destructor)) void second_down(void) { puts("second destructor"); }
void declared() { puts("declared"); }
int main(int argc, char **argv) { printf("main %d\n", argc); }
