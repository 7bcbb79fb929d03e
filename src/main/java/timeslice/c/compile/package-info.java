/** Compiles the typed tree to instructions. */
package timeslice.c.compile;
