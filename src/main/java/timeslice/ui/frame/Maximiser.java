package timeslice.ui.frame;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.collections.ObservableList;
import javafx.scene.Node;

/**
 * Fills split panes. While one pane is maximised, each keeps only the item that holds that pane.
 */
final class Maximiser {
  /** A node of the maximised pane, and all that hold it. */
  private final Set<Node> path = new HashSet<>();

  boolean isOn() {
    return !path.isEmpty();
  }

  boolean hides(Node pane) {
    return isOn() && !path.contains(pane);
  }

  void maximise(Node inside) {
    for (Node node = inside; node != null; node = node.getParent()) {
      path.add(node);
    }
  }

  void restore() {
    path.clear();
  }

  /** Moves only the nodes that must move, since a moved node loses the focus. */
  void place(ObservableList<Node> items, List<Node> all) {
    List<Node> kept = all.stream().filter(path::contains).toList();
    List<Node> wanted = kept.isEmpty() ? all : kept;
    items.retainAll(wanted);
    for (int i = 0; i < wanted.size(); i++) {
      if (!items.contains(wanted.get(i))) {
        items.add(i, wanted.get(i));
      }
    }
  }
}
