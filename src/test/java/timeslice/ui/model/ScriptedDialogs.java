package timeslice.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import timeslice.scenario.table.Column;
import timeslice.scenario.table.Sheet;
import timeslice.ui.model.service.Dialogs;

/** Gives prepared answers, and fails at a question that the test did not expect. */
public final class ScriptedDialogs implements Dialogs {
  public final Queue<String> answers = new ArrayDeque<>();
  public final List<String> asked = new ArrayList<>();
  public Path file;
  public String proposed;
  public List<Column> columns;

  @Override
  public int ask(String question, String details, String... choices) {
    asked.add(question);
    assertThat(choices).as(question).contains(answers.peek());
    return List.of(choices).indexOf(answers.remove());
  }

  @Override
  public Path chooseFile(String title, String extension, Path near) {
    return file;
  }

  @Override
  public Path chooseTarget(String title, String name, Path near) {
    proposed = name;
    return file;
  }

  @Override
  public List<Column> chooseColumns(Sheet sheet) {
    assertThat(columns).as("an answer for %s", sheet).isNotNull();
    return columns;
  }

  @Override
  public Path chooseFolder(String title) {
    return file;
  }
}
