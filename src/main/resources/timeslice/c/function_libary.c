/* The built-in library. A thread can start in any function
 * here. Copy this file beside a scenario to make it yours. */
#include "function_libary.h"

/* Creates two searchers, waits until one of them succeeds,
 * and cancels both. */
void Function1(void)
{
    /* Priority L; cancel mode 1 is deferred. */
    int first =
        OS2021_ThreadCreate("random_1", "Function2", "L", 1);
    if (first > 0)
        printf("Created random_1 successfully\n");
    else
        printf("Failed to create random_1\n");

    int second =
        OS2021_ThreadCreate("random_2", "Function2", "L", 1);
    if (second > 0)
        printf("Created random_2 successfully\n");
    else
        printf("Failed to create random_2\n");

    OS2021_ThreadWaitEvent(3);

    /* A deferred cancel only marks its thread. */
    if (first > 0)
        OS2021_ThreadCancel("random_1");
    if (second > 0)
        OS2021_ThreadCancel("random_2");

    /* A busy loop uses up one quantum after another. */
    while (1);
}

/* Searches for 65409, and sets event 3 when it finds it. */
void Function2(void)
{
    bool found = false;
    while (1) {
        /* The seed, and so the draw, changes once a second. */
        srand(time(NULL));
        int number = rand() % 11 + 65400;
        if (number == 65409 && !found) {
            found = true;
            printf("I found 65409.\n");
            OS2021_ThreadSetEvent(3);
        }
        /* A marked thread ends here, and nowhere else. */
        OS2021_TestCancel();
    }
}

/* Waits for event 3, which wakes only one of its waiters. */
void Function3(void)
{
    while (1) {
        OS2021_ThreadWaitEvent(3);
        printf("I fell in love with the operating system.\n");
    }
}

/* Sets event 6 before and after a timed wait. */
void Function4(void)
{
    /* If no thread is waiting yet, this event is lost. */
    OS2021_ThreadSetEvent(6);
    OS2021_ThreadWaitTime(1234); /* times 10 ms: 12.34 s */
    printf("I found 65409.\n");
    OS2021_ThreadSetEvent(6);
    while (1);
}

/* Waits for event 6, and then for ten days. */
void Function5(void)
{
    while (1) {
        OS2021_ThreadWaitEvent(6);
        printf("I fell in love with the operating system.\n");
        OS2021_ThreadWaitTime(86400000);
    }
}

/* The reclaimer: releases the threads that have ended. */
void ResourceReclaim(void)
{
    while (1)
        OS2021_DeallocateThreadResource();
}
