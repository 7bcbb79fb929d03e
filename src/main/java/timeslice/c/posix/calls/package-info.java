/**
 * The table of a program's supplied functions, and the rows of those that are about threads and
 * time.
 */
package timeslice.c.posix.calls;
