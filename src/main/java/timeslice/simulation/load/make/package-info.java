/** Reads a makefile, and works out what it would compile. Nothing is ever run. */
package timeslice.simulation.load.make;
