/** The typed tree that the parser makes. Every conversion is explicit, and constants are folded. */
package timeslice.c.tree;
