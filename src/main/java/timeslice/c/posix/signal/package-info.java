/** Signals and timers: what is pending, who gets it, and the handlers that run. */
package timeslice.c.posix.signal;
