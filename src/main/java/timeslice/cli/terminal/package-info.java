/** Standard input, output and error, and the failure that ends a command. */
package timeslice.cli.terminal;
