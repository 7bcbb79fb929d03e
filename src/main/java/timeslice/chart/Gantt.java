package timeslice.chart;

import static timeslice.chart.TextStyle.BODY;
import static timeslice.chart.TextStyle.STRONG;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.event.ContextId;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.ThreadId;
import timeslice.simulation.record.ContextLane;
import timeslice.simulation.record.Lane;
import timeslice.simulation.record.LockLane;
import timeslice.simulation.record.Recording;
import timeslice.simulation.record.Resource;
import timeslice.simulation.record.Track;
import timeslice.simulation.record.Turn;

/**
 * The Gantt chart of a recording: a lane for each CPU, device, thread, context and lock, one for
 * the signals, an axis and a legend.
 */
public final class Gantt {
  static final double MARGIN = 18;
  static final double ROOMY_LANE = 34;

  private static final double TIGHT_LANE = 24;

  /** A scheduler has many contexts, and their lanes have no labels or arrows. */
  private static final double TIGHT_CONTEXT_LANE = 16;

  private static final int FEW_CONTEXT_LANES = 12;
  private static final int FEW_LANES = 8;
  private static final double TOP = 14;
  private static final int NAMES_MEASURED = 50;

  /** If there are more CPUs and devices than this, they scroll with the threads. */
  private static final int MOST_PINNED = 4;

  /** The part of a recording that is shown: a range of time, and the first visible lane. */
  public record View(double from, double to, int firstLane) {}

  private final Recording recording;
  private final Palette palette;
  private final double width;
  private final double height;
  private final Axis axis;
  private final Legend legend;
  private final List<Resource> pinned;
  private final List<Resource> scrolling;
  private final List<LockLane> locks;
  private final List<ContextLane> contexts;
  private final double pinnedHeight;
  private final double signalsTop;
  private final double lanesTop;
  private final double lanesBottom;
  private final double laneHeight;
  private final int firstLane;
  private final int lanesShown;

  public Gantt(Recording recording, View view, Palette palette, double width, double height) {
    this.recording = recording;
    this.palette = palette;
    this.width = width;
    this.height = height;
    List<Lane> lanes = recording.lanes();
    List<Resource> resources = recording.resources();
    pinned = resources.size() <= MOST_PINNED ? resources : List.of();
    scrolling = resources.subList(pinned.size(), resources.size());
    locks = recording.locks();
    contexts = recording.contextLanes().made();
    double widest =
        locks.stream()
            .mapToDouble(lock -> Math.min(140, BODY.width(lock.lock().name())))
            .reduce(nameWidth(lanes, resources), Math::max);
    for (ContextLane lane : contexts.subList(0, Math.min(contexts.size(), NAMES_MEASURED))) {
      widest = Math.max(widest, Math.min(140, STRONG.width(lane.name())));
    }
    boolean signals = !recording.contexts().bySignal().isEmpty();
    widest = Math.max(widest, signals ? STRONG.width("Signals") - 14 : 0);
    double left = Math.min(width / 3, Math.ceil(MARGIN + 26 + widest));
    axis = new Axis(view.from(), view.to(), left, Math.max(left + 1, width - MARGIN));
    Legend full = Legend.of(recording, width - 2 * MARGIN, palette.muted());
    pinnedHeight = resourceHeight() + (showsTimes() ? ResourceLane.TIMES_HEIGHT : 6);
    signalsTop = TOP + pinned.size() * pinnedHeight;
    lanesTop = signalsTop + (signals ? SignalLane.HEIGHT : 0);
    // A small chart drops the legend to make room for lanes. Tooltips give the same facts.
    legend = full.rows() <= 2 && height >= leastHeight() + full.height() ? full : new Legend(width);
    lanesBottom = Math.max(lanesTop, Math.floor(height - legend.height() - Axis.HEIGHT - 6));
    double room = lanesBottom - lanesTop;
    laneHeight =
        Math.max(
            tightLane(),
            Math.min(ROOMY_LANE + 10, 2 * Math.floor(room / Math.max(1, laneCount()) / 2)));
    lanesShown = Math.min(laneCount(), (int) (room / laneHeight));
    firstLane = Math.max(0, Math.min(view.firstLane(), laneCount() - lanesShown));
  }

  private double tightLane() {
    return contexts.isEmpty() ? TIGHT_LANE : TIGHT_CONTEXT_LANE;
  }

  private double barHeight() {
    return Math.min(24, Math.max(laneHeight - 10, Math.min(14, laneHeight - 4)));
  }

  /** The index of a CPU, by identity, since two empty tracks are equal. */
  static int cpuIndex(Recording recording, Resource cpu) {
    int index = 0;
    while (recording.resources().get(index) != cpu) {
      index++;
    }
    return index;
  }

  private double resourceHeight() {
    return pinned.size() == 1 ? ResourceLane.HEIGHT : 20;
  }

  /** How many lanes scroll. */
  public int laneCount() {
    return firstLock() + locks.size();
  }

  private int firstContext() {
    return scrolling.size() + recording.lanes().size();
  }

  private int firstLock() {
    return firstContext() + contexts.size();
  }

  /**
   * The index of the lane of a context that the program made, by its id; negative if it has none.
   */
  public int laneOfContext(int id) {
    int index = recording.contextLanes().indexOf(id);
    return index < 0 ? -1 : firstContext() + index;
  }

  /** The index of a thread's lane; negative if it has none. */
  public int laneOf(ThreadId thread) {
    int index = recording.laneIndex(thread);
    return index < 0 ? index : scrolling.size() + index;
  }

  /** The least height at which the first few threads are all in view. */
  public double leastHeight() {
    return lanesTop
        + Math.min(laneCount(), contexts.isEmpty() ? FEW_LANES : FEW_CONTEXT_LANES) * tightLane()
        + Axis.HEIGHT
        + 7;
  }

  /** The height at which this many threads and contexts have room. */
  static double heightFor(Recording recording, double width, int lanes, double laneHeight) {
    double tall = 1000;
    Gantt trial = new Gantt(recording, new View(0, 1, 0), Palette.LIGHT, width, tall);
    boolean allShown = lanes == recording.lanes().size() + trial.contexts.size();
    int count = trial.scrolling.size() + lanes + (allShown ? trial.locks.size() : 0);
    return tall - (trial.lanesBottom - trial.lanesTop) + count * laneHeight + 4;
  }

  private static double nameWidth(List<Lane> lanes, List<Resource> resources) {
    double widest = 30;
    for (Resource resource : resources) {
      widest = Math.max(widest, Math.min(140, STRONG.width(resource.name()) - 14));
    }
    for (Lane lane : lanes.subList(0, Math.min(lanes.size(), NAMES_MEASURED))) {
      widest = Math.max(widest, BODY.width(BODY.fit(lane.thread().name(), 140)));
    }
    return lanes.size() > NAMES_MEASURED ? Math.max(widest, 70) : widest;
  }

  private boolean showsTimes() {
    return !recording.simulation().isProgram()
        && !recording.simulation().setup().scenario().hasCThreads();
  }

  public Axis axis() {
    return axis;
  }

  public int lanesShown() {
    return lanesShown;
  }

  /** Paints the chart, and highlights the lane of one TID. */
  public void paint(Painter painter, int selectedTid) {
    paint(painter, selectedTid, 0);
  }

  /** The same, but highlights the context with this id instead, if it has a lane. */
  public void paint(Painter painter, int selectedTid, int selectedContext) {
    int selected = laneOfContext(selectedContext);
    Brush brush = new Brush(painter, palette);
    painter.rect(0, 0, width, height, palette.paper());
    List<ThreadLane> shown = new ArrayList<>();
    int endLane = firstLane + lanesShown;
    for (int i = Math.max(firstLane, scrolling.size());
        i < Math.min(firstContext(), endLane);
        i++) {
      Lane lane = recording.lanes().get(i - scrolling.size());
      shown.add(new ThreadLane(recording, lane, axis, brush, middle(i), barHeight()));
      boolean chosen = selected < 0 && lane.thread().tid() == selectedTid;
      paintName(painter, lane.thread().name(), palette.colour(lane.thread()), middle(i), chosen);
    }
    axis.paint(painter, palette, TOP, lanesBottom);
    for (int i = Math.max(firstLane, firstContext()); i < Math.min(firstLock(), endLane); i++) {
      ContextLane lane = contexts.get(i - firstContext());
      int colour = palette.colour(lane.context(), lane.thread());
      paintName(painter, lane.name(), colour, middle(i), i == selected);
      new TurnLane(recording, axis, brush, middle(i), barHeight()).paintContext(lane);
    }
    if (lanesTop > signalsTop) {
      double middle = signalsTop + SignalLane.HEIGHT / 2 - 2;
      paintTitle(painter, "Signals", middle);
      new SignalLane(recording, axis).paint(brush, middle);
    }
    for (int i = 0; i < pinned.size(); i++) {
      double middle = TOP + i * pinnedHeight + resourceHeight() / 2;
      ResourceLane lane = paintResource(pinned.get(i), brush, middle, resourceHeight());
      if (showsTimes()) {
        lane.paintTimes();
      }
    }
    for (int i = firstLane; i < Math.min(scrolling.size(), endLane); i++) {
      paintResource(scrolling.get(i), brush, middle(i), Math.min(24, laneHeight - 6));
    }
    for (int i = Math.max(firstLane, firstLock()); i < endLane; i++) {
      LockLane lock = locks.get(i - firstLock());
      brush.padlock(MARGIN + 4, middle(i));
      String name = BODY.fit(lock.lock().name(), axis.left() - MARGIN - 20);
      painter.textLeft(name, MARGIN + 14, BODY.baseline(middle(i)), BODY, palette.muted());
      new HoldersLane(recording, lock, axis).paint(brush, middle(i));
    }
    shown.forEach(ThreadLane::paintStates);
    for (ThreadLane lane : shown) {
      lane.paintMarks(thread -> Math.max(lanesTop, Math.min(lanesBottom, middle(laneOf(thread)))));
    }
    for (Event.OfProgram alert : recording.alerts()) {
      int lane = axis.shows(alert.time()) ? laneAt(alert.thread(), alert.time()) : -1;
      if (lane >= firstLane && lane < endLane) {
        brush.alert(axis.clampedX(alert.time()), middle(lane), alert instanceof Event.UpdateLost);
      }
    }
    Event.Preempted fatal = recording.fatalSwitch();
    if (fatal != null && axis.shows(fatal.time())) {
      double middle = middle(laneAt(fatal.thread(), fatal.time()));
      double y = Math.max(lanesTop + 9, Math.min(lanesBottom - 9, middle));
      brush.flag("fatal switch", axis.clampedX(fatal.time()), TOP, lanesBottom, y, axis.right());
    }
    legend.paint(brush, MARGIN, lanesBottom + Axis.HEIGHT + 2);
  }

  /** The index of the lane that a thread is in at this time. */
  public int laneAt(ThreadId thread, long time) {
    ContextId context = contexts.isEmpty() ? null : recording.contexts().laneAt(thread, time);
    return context != null && context.isMade() ? laneOfContext(context.id()) : laneOf(thread);
  }

  private void paintTitle(Painter painter, String title, double middle) {
    String fitted = STRONG.fitName(title, axis.left() - MARGIN - 6);
    painter.textLeft(fitted, MARGIN, STRONG.baseline(middle), STRONG, palette.ink());
  }

  private ResourceLane paintResource(
      Resource resource, Brush brush, double middle, double barHeight) {
    paintTitle(brush.painter(), resource.name(), middle);
    ResourceLane lane = new ResourceLane(recording, resource, axis, brush, middle, barHeight);
    Track<Turn> turns = turnsOn(resource);
    if (turns == null) {
      lane.paint();
    } else {
      new TurnLane(recording, axis, brush, middle, barHeight).paintCpu(turns);
    }
    return lane;
  }

  /** Null unless it is a CPU of a program that has contexts. */
  private @Nullable Track<Turn> turnsOn(Resource resource) {
    return resource.isCpu() && !contexts.isEmpty()
        ? recording.contextLanes().onCpu(cpuIndex(recording, resource))
        : null;
  }

  private @Nullable Hit onResource(Resource resource, double x) {
    Track<Turn> turns = turnsOn(resource);
    Hit hit = turns == null ? null : Hit.onCpu(recording, turns, axis, x);
    return hit != null ? hit : Hit.onResource(recording, resource, axis, x);
  }

  private void paintName(
      Painter painter, String whole, int colour, double middle, boolean selected) {
    if (selected) {
      painter.rect(
          0, middle - laneHeight / 2, width, laneHeight, Palette.faded(palette.accent(), 0.11));
    }
    painter.disc(MARGIN + 4, middle, 4.5, colour);
    TextStyle type = selected ? STRONG : BODY;
    String name = type.fitName(whole, axis.left() - MARGIN - 20);
    painter.textLeft(name, MARGIN + 14, type.baseline(middle), type, palette.ink());
  }

  /** Marks the instant that the window shows, and fades what comes after it. */
  public void paintPlayhead(Painter painter, long time) {
    double x = axis.clampedX(time);
    Brush brush = new Brush(painter, palette);
    if (time < recording.end() && x < axis.right()) {
      brush.future(x, width, TOP - 3, lanesBottom);
    }
    if (axis.shows(time)) {
      // At the very end, the line would only cover the last switch time.
      boolean atEnd = time == recording.end() && recording.simulation().over();
      brush.playhead(x, atEnd ? 4 : lanesBottom);
    }
  }

  private double middle(int lane) {
    return lanesTop + (lane - firstLane + 0.5) * laneHeight + 1;
  }

  /** Whether this height is above or below the lanes, where a drag moves the playhead. */
  public boolean isRuler(double y) {
    return y < TOP || y > lanesBottom;
  }

  /** What lies at a point, or null if nothing does. */
  public @Nullable Hit at(double x, double y) {
    if (isRuler(y)) {
      return null;
    }
    if (y < signalsTop) {
      return onResource(pinned.get((int) ((y - TOP) / pinnedHeight)), x);
    } else if (y < lanesTop) {
      return new SignalLane(recording, axis).at(x);
    }
    int lane = firstLane + (int) ((y - lanesTop) / laneHeight);
    if (lane >= firstLane + lanesShown) {
      return null;
    }
    if (lane >= firstLock()) {
      return new HoldersLane(recording, locks.get(lane - firstLock()), axis).at(x);
    }
    if (lane >= firstContext()) {
      return Hit.onContext(recording, contexts.get(lane - firstContext()), axis, x);
    } else if (lane < scrolling.size()) {
      return onResource(scrolling.get(lane), x);
    }
    Lane thread = recording.lanes().get(lane - scrolling.size());
    ContextLane own = recording.contextLanes().own(thread.thread());
    return own == null
        ? Hit.onLane(recording, thread, axis, x)
        : Hit.onContext(recording, own, axis, x);
  }
}
