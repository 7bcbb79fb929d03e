/** Timeslice, a teaching tool for thread scheduling. docs/architecture.md maps its packages. */
package timeslice;
