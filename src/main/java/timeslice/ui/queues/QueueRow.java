package timeslice.ui.queues;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import timeslice.kernel.Policy;
import timeslice.kernel.Tcb;
import timeslice.kernel.thread.State;
import timeslice.simulation.diagnose.Diagnosis;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Workspace;

/** One queue: its name, and the threads at its front. */
final class QueueRow extends HBox {
  private static final int MOST_CHIPS = 6;

  /** Of a longer queue only the front is shown, or it would push the others out of view. */
  private static final int FRONT_CHIPS = 2;

  private final Label title = Kit.unshrinking(Kit.label("", "queue-name"));
  private final FlowPane flow = Kit.styled(new FlowPane(), "chips");
  private final Label rest = Kit.label("", "muted", "rest");
  private final List<QueueSlot> chips = new ArrayList<>();
  private final Workspace workspace;
  private int shown;

  QueueRow(Workspace workspace) {
    this.workspace = workspace;
    getStyleClass().add("queue");
    flow.getChildren().add(rest);
    flow.setPrefWrapLength(0);
    flow.setMinWidth(0);
    getChildren().addAll(title, Kit.growing(flow));
  }

  void show(Policy.QueueView queue, String whenEmpty) {
    title.setText(queue.name());
    Kit.show(title, !queue.name().isEmpty());
    List<Tcb> front =
        queue.size() == 0
            ? List.of()
            : queue.threads().limit(queue.size() > MOST_CHIPS ? FRONT_CHIPS : MOST_CHIPS).toList();
    shown = front.size();
    while (chips.size() < shown) {
      QueueSlot chip = new QueueSlot(workspace);
      chip.maxWidthProperty().bind(flow.widthProperty());
      flow.getChildren().add(chips.size(), chip);
      chips.add(chip);
    }
    for (int i = 0; i < chips.size(); i++) {
      Kit.show(chips.get(i), i < shown);
      if (i < shown) {
        Tcb thread = front.get(i);
        boolean selected = thread.tid() == workspace.selectedTid().get();
        chips.get(i).show(thread, queue.value().apply(thread), trouble(thread), selected);
      }
    }
    rest.setText(shown == 0 ? whenEmpty : "+ " + Words.count(queue.size() - shown) + " more");
    Kit.show(rest, shown == 0 || queue.size() > shown);
  }

  private String trouble(Tcb thread) {
    if (thread.cancelPending() && thread.state() != State.TERMINATED) {
      return "◆ cancel";
    }
    for (Diagnosis diagnosis : workspace.diagnoses()) {
      boolean its =
          diagnosis.thread() == thread
              || diagnosis.places().stream().anyMatch(place -> place.thread().equals(thread.id()));
      if (its
          && thread.state() == State.WAITING
          && (diagnosis.kind() == Diagnosis.Kind.STUCK
              || diagnosis.kind() == Diagnosis.Kind.DEADLOCK)) {
        return "stuck";
      }
      if (its && thread.state() == State.READY && diagnosis.kind() == Diagnosis.Kind.STARVING) {
        return "starving";
      }
    }
    return "";
  }

  List<QueueSlot> chips() {
    return chips.subList(0, shown);
  }
}
