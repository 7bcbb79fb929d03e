/** Mutexes, semaphores, conditions, rwlocks and barriers, each with the rows of its calls. */
package timeslice.c.posix.sync;
