package timeslice.ui.queues;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import timeslice.kernel.Cpu;
import timeslice.kernel.Device;
import timeslice.kernel.Kernel;
import timeslice.kernel.Policy.QueueView;
import timeslice.kernel.Tcb;
import timeslice.kernel.Waits;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.State;
import timeslice.setting.Key;
import timeslice.simulation.Simulation;
import timeslice.simulation.record.Recording;
import timeslice.text.Words;
import timeslice.ui.kit.Kit;
import timeslice.ui.model.Workspace;
import timeslice.ui.model.playback.Player;

/** Where every thread stands: on the CPU, in a ready queue, waiting, or terminated. */
public final class QueuesPane extends ScrollPane {
  /** Above this speed, a glide would not end before the next one began. */
  private static final double FASTEST_GLIDE = 0.5;

  /** More CPUs than this share one row. */
  private static final int MOST_CPU_ROWS = 8;

  private static final int MOST_CAUSES = 20;

  private final Workspace workspace;
  private final GridPane grid = Kit.styled(new GridPane(), "queues");
  private final VBox cpu = Kit.named("queue-cpu", new VBox());
  private final VBox ready = Kit.named("queue-ready", new VBox());
  private final VBox waiting = Kit.named("queue-waiting", new VBox());
  private final VBox terminated = Kit.named("queue-terminated", new VBox());
  private final ProgressBar quantum = Kit.styled(new ProgressBar(0), "small");
  private final Label quantumText = Kit.paragraph("", "muted");
  private final ListsPane lists;
  private Map<Integer, Point2D> homes = Map.of();

  public QueuesPane(Workspace workspace) {
    this.workspace = workspace;
    setId("queues");
    lists = new ListsPane(workspace, "own-queues");
    Kit.readable(this, "Queues");
    quantum.setMaxWidth(Double.MAX_VALUE);
    quantum.setAccessibleText("What is left of the quantum");
    addColumn(
        19,
        "CPU",
        "The running thread, and what is left of its quantum",
        cpu,
        quantum,
        quantumText);
    addColumn(
        37,
        "Ready",
        "The policy's queues, best first. The front of a queue is on the left.",
        ready);
    addColumn(
        28,
        "Waiting",
        "The waiters for each of the eight events, in the order they would wake; then devices and"
            + " timed waits",
        waiting);
    addColumn(
        16, "Terminated", "Threads that have ended, until the reclaimer releases them", terminated);
    RowConstraints row = new RowConstraints();
    row.setVgrow(javafx.scene.layout.Priority.ALWAYS);
    grid.getRowConstraints().add(row);
    grid.setMinHeight(Region.USE_PREF_SIZE);
    setContent(grid);
    setFitToWidth(true);
    setFitToHeight(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    workspace.player().frames().eachFrame(this::chooseQueues);
    workspace.player().frames().eachFrame(this::showQuantum);
    workspace.player().frames().nowAndThen(this::showQueues);
  }

  private void addColumn(double percent, String title, String help, VBox rows, Node... below) {
    Label heading = Kit.explained(Kit.label(title, "heading"), title, help);
    VBox column = Kit.styled(new VBox(heading, Kit.styled(rows, "queue-rows")), "queue-column");
    column.getChildren().addAll(below);
    column.setMinWidth(0);
    ColumnConstraints width = new ColumnConstraints();
    width.setPercentWidth(percent);
    grid.add(column, grid.getColumnConstraints().size(), 0);
    grid.getColumnConstraints().add(width);
  }

  /** Why a CPU that has no thread is empty. */
  private static String vacancy(Simulation present, Cpu cpu) {
    if (cpu.handoverLeft(present.now()) == 0 || present.finished()) {
      return "idle";
    }
    return present.now() < present.setup().settings().number(Key.START)
        ? "not started"
        : "handover";
  }

  /** The kernel's queues say nothing about a scheduler that the program has written itself. */
  private void chooseQueues() {
    Recording recording = workspace.player().recording();
    boolean own = !recording.contextLanes().isEmpty() && recording.lanes().size() == 1;
    setContent(own ? lists : grid);
  }

  private void showQuantum() {
    Simulation present = workspace.player().present();
    Kernel kernel = present.kernel();
    Cpu only = kernel.cpus().get(0);
    Tcb thread = only.running();
    boolean timed = thread != null && thread.quantumLeft() != Limits.NEVER;
    quantum.setVisible(timed);
    quantum.setManaged(kernel.cpus().size() == 1);
    Kit.show(quantumText, quantum.isManaged());
    if (!quantum.isManaged()) {
      quantum.setVisible(false);
    } else if (only.incoming() != null) {
      quantumText.setText(Words.ms(only.switchLeft(kernel.now())) + " of the switch left");
    } else if (thread == null) {
      quantumText.setText(
          vacancy(present, only).equals("idle")
              ? ""
              : Words.ms(only.handoverLeft(kernel.now())) + " left");
    } else if (timed) {
      long left = thread.quantumLeft();
      quantum.setProgress(
          (double) left / (double) Math.max(1, left + kernel.now() - thread.since()));
      quantumText.setText(Words.duration(left) + " of its quantum left");
    } else {
      quantumText.setText(
          thread.burst() > 0 && !present.isProgram()
              ? Words.duration(thread.burst()) + " of its burst left"
              : "no quantum");
    }
  }

  private void showQueues() {
    if (!Kit.inView(this)) {
      return;
    }
    Simulation present = workspace.player().present();
    Kernel kernel = present.kernel();
    List<QueueSlot> chips = new ArrayList<>();
    boolean oneRow = kernel.cpus().size() > MOST_CPU_ROWS;
    fill(
        cpu,
        cpus(kernel),
        row -> oneRow ? "idle" : vacancy(present, kernel.cpus().get(row)),
        chips);
    fill(ready, folded(kernel.policy().queues(kernel.now())), row -> "empty", chips);
    fill(waiting, waits(present, workspace.player().recording()), row -> "no thread waits", chips);
    QueueView ended = queue("", kernel.threads().terminated(), thread -> "");
    fill(terminated, List.of(ended), row -> "none", chips);
    glide(chips);
  }

  private static List<QueueView> cpus(Kernel kernel) {
    List<Cpu> cpus = kernel.cpus();
    Function<Tcb, String> value =
        thread ->
            thread.state() == State.READY ? "switching" : kernel.policy().levelName(thread.level());
    if (cpus.size() > MOST_CPU_ROWS) {
      return List.of(queue("", cpus.stream().flatMap(QueuesPane::threadOf).toList(), value));
    }
    List<QueueView> rows = new ArrayList<>();
    for (Cpu cpu : cpus) {
      String name = cpus.size() == 1 ? "" : Integer.toString(cpu.index());
      rows.add(queue(name, threadOf(cpu).toList(), value));
    }
    return rows;
  }

  private static Stream<Tcb> threadOf(Cpu cpu) {
    return Stream.ofNullable(cpu.incoming() != null ? cpu.incoming() : cpu.running());
  }

  /** A policy with many queues shows only those in use. */
  private static List<QueueView> folded(List<QueueView> queues) {
    List<QueueView> used = queues.stream().filter(queue -> queue.size() > 0).toList();
    return queues.size() <= 4 ? queues : used.isEmpty() ? queues.subList(0, 1) : used;
  }

  private static List<QueueView> waits(Simulation present, Recording recording) {
    Kernel kernel = present.kernel();
    List<QueueView> queues = new ArrayList<>();
    for (int event = 0; event < Limits.EVENTS; event++) {
      queues.add(queue("event " + event, kernel.waits().waiters(event), thread -> ""));
    }
    Waits waits = kernel.waits();
    if (present.isProgram()) {
      Map<String, List<Tcb>> byCause = new LinkedHashMap<>();
      for (Tcb thread : kernel.threads().all()) {
        Event.Transition wait =
            thread.state() == State.WAITING ? recording.stateAt(thread.id(), kernel.now()) : null;
        if (wait instanceof Event.Awaits) {
          byCause
              .computeIfAbsent(recording.narrator().awaited(wait), cause -> new ArrayList<>())
              .add(thread);
        }
      }
      byCause.entrySet().stream()
          .limit(MOST_CAUSES)
          .forEach(
              cause ->
                  queues.add(
                      queue(Words.printable(cause.getKey()), cause.getValue(), thread -> "")));
    }
    Function<Tcb, String> left = thread -> Words.duration(thread.due() - kernel.now());
    for (Device device : waits.devices()) {
      queues.add(
          queue(
              Words.printable(device.name()),
              Stream.concat(Stream.ofNullable(device.serving()), device.waiters().stream())
                  .toList(),
              thread -> thread == device.serving() ? left.apply(thread) : "queued"));
    }
    Map<Boolean, List<Tcb>> timers =
        waits.timers.threads().stream()
            .filter(thread -> thread.device() == null)
            .collect(Collectors.partitioningBy(thread -> thread.attributes().isPeriodic()));
    Function<Tcb, String> dueIn = thread -> "in " + left.apply(thread);
    String timer = present.setup().hasCode() ? "timer" : "I/O";
    queues.add(queue(timer, timers.getOrDefault(false, List.of()), left));
    queues.add(queue("next job", timers.getOrDefault(true, List.of()), dueIn));
    queues.add(queue("to come", waits.arrivals.threads(), dueIn));
    queues.removeIf(queue -> queue.size() == 0);
    return queues.isEmpty() ? List.of(queue("", List.of(), left)) : queues;
  }

  private static QueueView queue(
      String name, Collection<Tcb> threads, Function<Tcb, String> value) {
    return new QueueView(name, threads.size(), threads.stream(), value);
  }

  private void fill(
      VBox column, List<QueueView> queues, IntFunction<String> whenEmpty, List<QueueSlot> chips) {
    List<Node> rows = column.getChildren();
    while (rows.size() < queues.size()) {
      rows.add(new QueueRow(workspace));
    }
    for (int i = 0; i < rows.size(); i++) {
      Kit.show(rows.get(i), i < queues.size());
      if (i < queues.size()) {
        QueueRow row = (QueueRow) rows.get(i);
        row.show(queues.get(i), whenEmpty.apply(i));
        chips.addAll(row.chips());
      }
    }
  }

  private void glide(List<QueueSlot> chips) {
    Player player = workspace.player();
    if (player.isPlaying() && player.speed().get() > FASTEST_GLIDE) {
      homes = Map.of();
      return;
    }
    // The new places must be known before the frame is drawn.
    grid.layout();
    Map<Integer, Point2D> before = homes;
    homes = new HashMap<>();
    for (QueueSlot chip : chips) {
      Point2D start = before.get(chip.tid());
      homes.put(chip.tid(), chip.home());
      if (start != null && start.distance(chip.home()) > 20) {
        chip.glideFrom(start);
      }
    }
  }
}
