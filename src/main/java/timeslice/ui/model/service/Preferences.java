package timeslice.ui.model.service;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What the window remembers between starts. A damaged value falls back on its default. */
public final class Preferences {
  private static final int MOST_RECENT = 8;
  private static final double SMALLEST_TEXT = 0.8;
  private static final double LARGEST_TEXT = 2;

  private final Path file;
  private final Properties stored;
  private final BooleanProperty dark;
  private final DoubleProperty textScale;

  /** The user's own text size while another stands in for it; else 0. */
  private double ownScale;

  private final ObservableList<Path> recent = FXCollections.observableArrayList();

  public Preferences(Path file) {
    this.file = file;
    stored = AppFiles.read(file);
    dark = new SimpleBooleanProperty(stored.getProperty("theme", "").equals("dark"));
    textScale = new SimpleDoubleProperty(number("textScale", 1, SMALLEST_TEXT, LARGEST_TEXT));
    for (int i = 0; i < MOST_RECENT && stored.containsKey("recent." + i); i++) {
      try {
        recent.add(Path.of(stored.getProperty("recent." + i)));
      } catch (InvalidPathException e) {
        // The others may still be good.
      }
    }
    dark.addListener((property, old, value) -> save());
    textScale.addListener((property, old, value) -> save());
  }

  /** Where this system keeps a user's settings. */
  public static Path usualFolder() {
    for (String variable : List.of("XDG_CONFIG_HOME", "APPDATA")) {
      String folder = System.getenv(variable);
      if (folder != null && !folder.isEmpty()) {
        return Path.of(folder, "timeslice");
      }
    }
    return Path.of(
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")),
        ".config",
        "timeslice");
  }

  public BooleanProperty dark() {
    return dark;
  }

  /** 1 is the usual size. */
  public DoubleProperty textScale() {
    return textScale;
  }

  /** Sets a temporary text size, which is not saved. 0 restores the user's own. */
  public void magnify(double scale) {
    double own = ownScale > 0 ? ownScale : textScale.get();
    ownScale = scale > 0 ? own : 0;
    textScale.set(scale > 0 ? scale : own);
  }

  public void changeTextScale(double by) {
    textScale.set(
        Math.max(
            SMALLEST_TEXT, Math.min(LARGEST_TEXT, Math.round((textScale.get() + by) * 10) / 10.0)));
  }

  public ObservableList<Path> recent() {
    return recent;
  }

  public void addRecent(Path opened) {
    recent.setAll(
        Stream.concat(Stream.of(opened), recent.stream()).distinct().limit(MOST_RECENT).toList());
    save();
  }

  public double number(String key, double usual, double least, double most) {
    try {
      double value = Double.parseDouble(stored.getProperty(key, ""));
      return value >= least && value <= most ? value : usual;
    } catch (NumberFormatException e) {
      return usual;
    }
  }

  /** Takes effect in the file at the next {@link #save}. */
  public void put(String key, double value) {
    stored.setProperty(key, Double.toString(value));
  }

  public void save() {
    stored.setProperty("theme", dark.get() ? "dark" : "light");
    put("textScale", ownScale > 0 ? ownScale : textScale.get());
    for (int i = 0; i < recent.size(); i++) {
      stored.setProperty("recent." + i, recent.get(i).toString());
    }
    AppFiles.write(file, stored);
  }
}
