/** The kinds of file that commands write, and how an earlier output is recognised. */
package timeslice.cli.file;
