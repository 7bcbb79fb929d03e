/**
 * The rules of editing C text: indents, comments, brackets and definitions. They need no screen.
 */
package timeslice.ui.code.editing;
