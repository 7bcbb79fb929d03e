/** The stable Java API, with which a program builds a scenario, runs it and reads the results. */
package timeslice.api;
