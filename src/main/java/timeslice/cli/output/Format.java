package timeslice.cli.output;

/** How results are written. */
public enum Format {
  TEXT,
  JSON,
  CSV
}
