/** The form in which the user edits a scenario. */
package timeslice.ui.form;
