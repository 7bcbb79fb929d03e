/** Turns tokens into the typed tree: the parsers, the rules of C's types, and linking. */
package timeslice.c.syntax;
