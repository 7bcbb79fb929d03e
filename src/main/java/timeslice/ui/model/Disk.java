package timeslice.ui.model;

/** What the window last saw of the document's files, and the one way to ask the user about them. */
final class Disk {
  Stamp scenario = Stamp.of(null);
  Stamp library = Stamp.of(null);

  /** A change of the scenario that could not be read, and need not be tried again. */
  Stamp unreadable = Stamp.of(null);

  boolean hasComments;

  private final Dialogs dialogs;
  private boolean asking;

  Disk(Dialogs dialogs) {
    this.dialogs = dialogs;
  }

  /** The files are still watched behind a dialog, and one question at a time is enough. */
  boolean asking() {
    return asking;
  }

  int ask(String question, String details, String... answers) {
    asking = true;
    try {
      return dialogs.ask(question, details, answers);
    } finally {
      asking = false;
    }
  }
}
