/** What depends on the operating system: the user's folders and JavaFX's native libraries. */
package timeslice.ui.platform;
