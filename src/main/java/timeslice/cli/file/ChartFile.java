package timeslice.cli.file;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import timeslice.chart.Picture;
import timeslice.chart.Png;
import timeslice.chart.Svg;
import timeslice.cli.terminal.Failure;
import timeslice.scenario.file.OutputKind;
import timeslice.scenario.file.SafeSave;

/** A file for a chart. The end of its name chooses the format. */
public record ChartFile(Path path, OutputKind kind) {
  /** Null if the option is not given. */
  public static @Nullable ChartFile of(String option, @Nullable Path path) {
    if (path == null) {
      return null;
    }
    String name = path.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".png") && !name.endsWith(".svg")) {
      throw Failure.badCall(option + ": \"" + path + "\" must end in .png or .svg");
    }
    return new ChartFile(path, name.endsWith(".svg") ? OutputKinds.SVG : OutputKinds.PNG);
  }

  public SafeSave.Content content(Picture picture) {
    return out -> out.write(kind.equals(OutputKinds.SVG) ? Svg.of(picture) : Png.of(picture));
  }
}
