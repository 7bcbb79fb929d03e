/** Contexts and jumps: ucontext.h and setjmp.h. Each stack that makecontext gets is a lane. */
package timeslice.c.posix.context;
