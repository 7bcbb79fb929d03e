package timeslice.ui.kit;

import java.util.List;
import java.util.function.DoubleFunction;
import javafx.beans.InvalidationListener;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import timeslice.chart.Picture;
import timeslice.ui.model.Workspace;

/** Shows a picture that is made for the width it gets, in the window's theme and text size. */
public final class PictureView extends Region {
  private final Workspace workspace;
  private final Canvas canvas = new Canvas();
  private final CanvasPainter painter = new CanvasPainter(canvas);
  private @Nullable DoubleFunction<Picture> maker;

  public PictureView(Workspace workspace) {
    this.workspace = workspace;
    canvas.setManaged(false);
    getChildren().add(canvas);
    setMinHeight(USE_PREF_SIZE);
    InvalidationListener redraw = property -> draw();
    List.of(widthProperty(), workspace.preferences().dark(), workspace.preferences().textScale())
        .forEach(property -> property.addListener(redraw));
  }

  public void show(DoubleFunction<Picture> ofWidth) {
    maker = ofWidth;
    draw();
  }

  private void draw() {
    if (maker != null) {
      double scale = workspace.preferences().textScale().get();
      Picture picture = maker.apply(Math.max(100, getWidth() / scale));
      canvas.setWidth(getWidth());
      canvas.setHeight(picture.height() * scale);
      setPrefHeight(canvas.getHeight());
      painter.begin(scale);
      picture.paint(painter);
    }
  }
}
