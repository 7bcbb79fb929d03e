package timeslice.ui.form;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.layout.VBox;
import timeslice.policy.PolicyKind;
import timeslice.scenario.Draft;
import timeslice.scenario.field.Fields;
import timeslice.scenario.problem.Problem;
import timeslice.setting.Key;
import timeslice.simulation.report.Contender;
import timeslice.ui.kit.Kit;

/** The settings of one row of a comparison. */
public final class ContenderForm extends VBox {
  private final FieldGrid fields = new FieldGrid(this::set);
  private final Draft workload;
  private final Consumer<Contender> changed;
  private Contender contender;

  /** Notifies the listener of each change that leaves the settings valid. */
  public ContenderForm(Contender contender, Draft workload, Consumer<Contender> changed) {
    this.contender = contender;
    this.workload = workload;
    this.changed = changed;
    PolicyKind policy = contender.policy();
    for (Key key : Key.Section.SCHEDULER.keys()) {
      if (policy.uses(key) && !PolicyKind.isCommon(key)) {
        fields.add(key);
      }
    }
    getStyleClass().addAll("form-page", "contender");
    getChildren()
        .addAll(
            Kit.label(policy.title(), "heading"),
            Kit.paragraph(policy.summary(), "muted", "small-text"),
            fields);
    show();
  }

  private void set(Key key, String value) {
    contender = contender.with(key, value);
    if (show()) {
      changed.accept(contender);
    }
  }

  /** Returns whether the settings are right. */
  private boolean show() {
    Fields inherited = new Contender(contender.policy()).applyTo(workload).schedulerInForce();
    List<Problem> errors = contender.applyTo(workload).withThreads(List.of()).check(null).errors();
    fields.show(
        contender.own(),
        key -> inherited.find(key) == null ? contender.policy().defaultOf(key) : inherited.get(key),
        key -> true,
        key ->
            errors.stream()
                .filter(error -> error.key() == key)
                .map(Problem::message)
                .findFirst()
                .orElse(""));
    return errors.isEmpty();
  }
}
