package timeslice.ui.model.document;

import timeslice.policy.PolicyKind;
import timeslice.scenario.Draft;
import timeslice.simulation.Setup;

/** What a scenario is for, which decides the panes and the controls that are shown. */
public enum WorkKind {
  /** The course's threads, which run a library's functions. */
  COURSE,
  /** Jobs with bursts. */
  EXERCISE,
  PROGRAM;

  /** Of a run. Unlike an empty form, an empty run counts as an exercise. */
  public static WorkKind of(Setup setup) {
    return setup.isProgram() ? PROGRAM : setup.scenario().hasCThreads() ? COURSE : EXERCISE;
  }

  public static WorkKind of(Draft draft) {
    if (draft.isProgram()) {
      return PROGRAM;
    }
    boolean blank = draft.threads().isEmpty() && draft.policy() == PolicyKind.FEEDBACK;
    return blank || draft.hasCThreads() ? COURSE : EXERCISE;
  }
}
