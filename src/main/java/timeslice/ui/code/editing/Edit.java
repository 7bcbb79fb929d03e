package timeslice.ui.code.editing;

/**
 * Replaces the text from start to end.
 *
 * @param anchor where the selection begins afterwards; the caret is its other end
 */
public record Edit(int start, int end, String text, int anchor, int caret) {
  /** Leaves the caret after the new text. */
  public static Edit of(int start, int end, String text) {
    return new Edit(start, end, text, start + text.length(), start + text.length());
  }
}
