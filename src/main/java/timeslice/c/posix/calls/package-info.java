/** The table of a program's supplied functions, and the rows of those about threads and time. */
package timeslice.c.posix.calls;
