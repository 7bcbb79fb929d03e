package timeslice.chart;

/** Paints further down. */
record Shifted(Painter painter, double down) implements Painter {
  @Override
  public void rect(double x, double y, double width, double height, int colour) {
    painter.rect(x, y + down, width, height, colour);
  }

  @Override
  public void hatch(double x, double y, double width, double height, int colour) {
    painter.hatch(x, y + down, width, height, colour);
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, double width, int colour) {
    painter.line(x1, y1 + down, x2, y2 + down, width, colour);
  }

  @Override
  public void polygon(int colour, double... corners) {
    double[] moved = corners.clone();
    for (int i = 1; i < moved.length; i += 2) {
      moved[i] += down;
    }
    painter.polygon(colour, moved);
  }

  @Override
  public void disc(double x, double y, double radius, int colour) {
    painter.disc(x, y + down, radius, colour);
  }

  @Override
  public void text(String text, double x, double baseline, Align align, Type type, int colour) {
    painter.text(text, x, baseline + down, align, type, colour);
  }
}
