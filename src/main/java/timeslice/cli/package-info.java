/** The command line. {@link timeslice.cli.Cli} picks the command and gives the exit status. */
package timeslice.cli;
