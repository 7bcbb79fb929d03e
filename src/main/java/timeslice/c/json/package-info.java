/** JSON as json-c 0.16 reads and prints it. Each character of a text here stands for one byte. */
package timeslice.c.json;
