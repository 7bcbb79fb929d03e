/** The plain values that describe a thread, and the fixed numbers of the kernel. */
package timeslice.kernel.thread;
