/** A class's submissions: it unpacks zips, finds the projects in them, and names each. */
package timeslice.homework.submission;
