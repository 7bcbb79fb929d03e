/** What the kernel reports about a run. Each event is a plain value that carries its cause. */
package timeslice.kernel.event;
