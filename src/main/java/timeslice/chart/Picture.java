package timeslice.chart;

/** Something that can be painted, on a screen or into a file. */
public interface Picture {
  double width();

  double height();

  void paint(Painter painter);
}
