/* Just enough of a scheduler for the window's tests: its threads take turns of 100 ms. */
#include <json-c/json.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <ucontext.h>
#include <unistd.h>

#include "function_libary.h"

static ucontext_t contexts[8];
static const char *names[8];
static int count, running;

void OS2021_ThreadCreate(const char *name, const char *function) {
    ucontext_t *context = &contexts[count];
    getcontext(context);
    context->uc_stack.ss_size = 65536;
    context->uc_stack.ss_sp = malloc(65536);
    makecontext(context, strcmp(function, "Function1") ? ResourceReclaim : Function1, 0);
    names[count++] = name;
}

static const char *field(json_object *thread, const char *key) {
    return json_object_get_string(json_object_object_get(thread, key));
}

static void read_threads(void) {
    json_object *all = json_object_object_get(json_object_from_file("init_threads.json"), "Threads");
    for (size_t i = 0; i < json_object_array_length(all); i++) {
        json_object *thread = json_object_array_get_idx(all, i);
        OS2021_ThreadCreate(field(thread, "name"), field(thread, "entry function"));
    }
}

static void tick(int number) {
    int old = running;
    running = (running + 1) % count;
    swapcontext(&contexts[old], &contexts[running]);
}

static void report(int number) {
    for (int i = 0; i < count; i++)
        printf("%s\t%s\n", names[i], i == running ? "RUNNING" : "READY");
}

void StartSchedulingSimulation(void) {
    OS2021_ThreadCreate("reclaimer", "ResourceReclaim");
    read_threads();
    signal(SIGALRM, tick);
    signal(SIGTSTP, report);
    ualarm(100000, 100000);
    setcontext(&contexts[0]);
}
