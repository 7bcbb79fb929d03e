/** The course's system calls and its reclaimer, built on what the kernel offers to any thread. */
package timeslice.kernel.course;
