/** The debugger's work on a run of C code: shows where its threads are, and steps back by lines. */
package timeslice.simulation.debug;
