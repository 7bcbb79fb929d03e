package timeslice.chart;

/** The few primitives that every chart is drawn with. Colours are ARGB. */
public interface Painter {
  /** The side of the square that a hatching repeats. */
  int HATCH = 6;

  /** Whether x is the left end, the middle or the right end of a text. */
  enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  void rect(double x, double y, double width, double height, int colour);

  /** Fills a rectangle with diagonal lines. */
  void hatch(double x, double y, double width, double height, int colour);

  void line(double x1, double y1, double x2, double y2, double width, int colour);

  /** Fills the shape with these corners: x, y, x, y and so on. */
  void polygon(int colour, double... corners);

  void disc(double x, double y, double radius, int colour);

  void text(String text, double x, double baseline, Align align, TextStyle type, int colour);

  default void textLeft(String text, double x, double baseline, TextStyle type, int colour) {
    text(text, x, baseline, Align.LEFT, type, colour);
  }

  default void textCentred(String text, double x, double baseline, TextStyle type, int colour) {
    text(text, x, baseline, Align.CENTRE, type, colour);
  }

  default void textRight(String text, double x, double baseline, TextStyle type, int colour) {
    text(text, x, baseline, Align.RIGHT, type, colour);
  }
}
