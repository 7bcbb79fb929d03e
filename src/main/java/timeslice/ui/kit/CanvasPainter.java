package timeslice.ui.kit;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.ImagePattern;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;
import timeslice.chart.Painter;
import timeslice.chart.TextStyle;

/** Paints on a JavaFX canvas. */
public final class CanvasPainter implements Painter {
  private final Map<TextStyle, Font> fonts = new EnumMap<>(TextStyle.class);
  private final Map<Integer, ImagePattern> hatchings = new HashMap<>();
  private final GraphicsContext graphics;

  public CanvasPainter(Canvas canvas) {
    graphics = canvas.getGraphicsContext2D();
  }

  /** Starts a frame that is drawn this many times its size. */
  public void begin(double scale) {
    // Clearing all of it, untransformed, lets the canvas drop frames that it has not yet drawn.
    graphics.setTransform(1, 0, 0, 1, 0, 0);
    graphics.clearRect(0, 0, graphics.getCanvas().getWidth(), graphics.getCanvas().getHeight());
    graphics.scale(scale, scale);
  }

  @Override
  public void rect(double x, double y, double width, double height, int colour) {
    graphics.setFill(Kit.colour(colour));
    graphics.fillRect(x, y, width, height);
  }

  @Override
  public void hatch(double x, double y, double width, double height, int colour) {
    graphics.setFill(hatchings.computeIfAbsent(colour, CanvasPainter::hatching));
    graphics.fillRect(x, y, width, height);
  }

  private static ImagePattern hatching(int colour) {
    WritableImage tile = new WritableImage(HATCH, HATCH);
    for (int x = 0; x < HATCH; x++) {
      tile.getPixelWriter().setArgb(x, HATCH - 1 - x, colour);
      tile.getPixelWriter().setArgb((x + 1) % HATCH, HATCH - 1 - x, colour & 0x66ffffff);
      tile.getPixelWriter().setArgb((x + HATCH - 1) % HATCH, HATCH - 1 - x, colour & 0x66ffffff);
    }
    return new ImagePattern(tile, 0, 0, HATCH, HATCH, false);
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, double width, int colour) {
    graphics.setStroke(Kit.colour(colour));
    graphics.setLineWidth(width);
    graphics.strokeLine(x1, y1, x2, y2);
  }

  @Override
  public void polygon(int colour, double... corners) {
    graphics.setFill(Kit.colour(colour));
    graphics.beginPath();
    graphics.moveTo(corners[0], corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      graphics.lineTo(corners[i], corners[i + 1]);
    }
    graphics.fill();
  }

  @Override
  public void disc(double x, double y, double radius, int colour) {
    graphics.setFill(Kit.colour(colour));
    graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  @Override
  public void text(
      String text, double x, double baseline, Align align, TextStyle type, int colour) {
    graphics.setFont(fonts.computeIfAbsent(type, CanvasPainter::font));
    graphics.setTextAlign(TextAlignment.values()[align.ordinal()]);
    graphics.setFill(Kit.colour(colour));
    graphics.fillText(text, x, baseline);
  }

  private static Font font(TextStyle type) {
    return Font.font("Inter", type.bold() ? FontWeight.BOLD : FontWeight.NORMAL, type.size());
  }
}
