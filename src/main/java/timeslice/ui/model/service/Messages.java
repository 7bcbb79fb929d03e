package timeslice.ui.model.service;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.util.Duration;
import timeslice.scenario.file.SafeSave;
import timeslice.text.Text;

/** What the window has to tell the user. */
public final class Messages {
  private final StringProperty error = new SimpleStringProperty("");
  private final StringProperty note = new SimpleStringProperty("");
  private final StringProperty notice = new SimpleStringProperty("");
  private final StringProperty announcement = new SimpleStringProperty("");
  private final PauseTransition fade = new PauseTransition();

  public Messages(Duration noticeStands) {
    fade.setDuration(noticeStands);
    fade.setOnFinished(event -> notice.set(""));
  }

  /** Stays until it is dismissed; empty if there is none. */
  public StringProperty error() {
    return error;
  }

  /** Like an error, a note stays until it is dismissed. */
  public StringProperty note() {
    return note;
  }

  /** How a table of jobs was read. */
  public void noteOfTable(List<String> notes) {
    note.set(
        notes.stream().map(each -> Text.capitalised(each) + ".").collect(Collectors.joining(" ")));
  }

  /** Appears in the status line for a few seconds. */
  public StringProperty notice() {
    return notice;
  }

  public void tell(String text) {
    notice.set(text);
    fade.playFromStart();
  }

  /** Says that something has been done outside the window, where the user cannot see it. */
  public void announce(String text) {
    announcement.set("");
    announcement.set(text);
  }

  public ReadOnlyStringProperty announcement() {
    return announcement;
  }

  public void dismissNotice() {
    fade.stop();
    notice.set("");
  }

  public void cannotWrite(Path file, IOException cause) {
    error.set(
        "Could not save "
            + file
            + ": "
            + SafeSave.reason(cause)
            + ". The old file is unchanged, and your work is still here.");
  }
}
