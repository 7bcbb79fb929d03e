/** Finds a program's linked lists in its memory, so that the window can draw them. */
package timeslice.c.list;
