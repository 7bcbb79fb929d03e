package timeslice.cli.output.check;

import timeslice.cli.terminal.Failure;

/** How the results of a check are written. */
public enum CheckFormat {
  TEXT,
  JSON,
  CSV,
  GRADESCOPE,
  JUNIT;

  public static CheckFormat named(String name) {
    for (CheckFormat format : values()) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
    }
    throw Failure.badCall(
        "--format: \"" + name + "\" is not a format; use text, json, csv, gradescope or junit");
  }
}
