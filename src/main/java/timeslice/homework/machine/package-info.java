/** Runs a student's project on the C machine, where it can reach nothing outside its folder. */
package timeslice.homework.machine;
