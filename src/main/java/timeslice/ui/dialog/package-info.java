/** The dialogs, which ask the user a question or show help. */
package timeslice.ui.dialog;
