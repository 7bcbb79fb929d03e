/** A program as a process: its threads, their steps and waits, and what goes wrong among them. */
package timeslice.c.posix;
