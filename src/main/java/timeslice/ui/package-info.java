/** The window, and the class that starts it. Only this package and its rooms know JavaFX. */
package timeslice.ui;
