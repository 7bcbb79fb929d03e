/** What is known about a supplied function. Each has one declaration in supplied.h, and one row. */
package timeslice.c.supply;
