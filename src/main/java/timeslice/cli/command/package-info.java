/** One class for each command, and the options that the user types. */
package timeslice.cli.command;
