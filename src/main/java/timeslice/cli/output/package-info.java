/** Prints results as text, JSON or CSV. */
package timeslice.cli.output;
