/** A library's threads: the course's seven calls, and busy loops, the only code that takes time. */
package timeslice.c.course;
