/** What the kernel tells about a run: each event is a plain value that carries its cause. */
package timeslice.kernel.event;
