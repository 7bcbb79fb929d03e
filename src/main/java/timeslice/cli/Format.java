package timeslice.cli;

/** How results are written. */
enum Format {
  TEXT,
  JSON,
  CSV
}
