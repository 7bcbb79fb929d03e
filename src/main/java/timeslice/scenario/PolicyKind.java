package timeslice.scenario;

/** The policies that a scenario can name. */
public enum PolicyKind {
  FEEDBACK,
  MLFQ,
  FCFS,
  RR,
  SJF,
  SRTF,
  HRRN,
  PRIORITY,
  LOTTERY,
  STRIDE
}
