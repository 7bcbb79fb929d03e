package timeslice.ui.model.document;

/** What the window does with a project that lies beside the scenario. */
public enum ProjectView {
  /** Only the reference runs. */
  OFF,
  /** The project's lanes stand under the reference's chart. */
  BESIDE,
  /** Every pane shows the project, as if it were open by itself. */
  INSIDE
}
