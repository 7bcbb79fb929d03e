/** Writes what {@code check} found, in each of its formats. */
package timeslice.cli.output.check;
