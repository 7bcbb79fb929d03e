package timeslice.ui.model.playback;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import timeslice.simulation.Progress;
import timeslice.simulation.Setup;
import timeslice.simulation.Simulation;
import timeslice.simulation.debug.RunSource;

/**
 * Runs of one setup that wait behind the present, so that going back need not start from time 0. A
 * run can be neither copied nor reversed, so each step back uses one up. A thread moves the others
 * up and starts new ones, and it ends when every planned time has its run.
 */
final class ParkedRuns implements RunSource {
  /** If a run from time 0 takes less than this, no more runs are worth parking. */
  private static final long QUICK = 2_000_000;

  /** To bring a run to a time. With no run, a new one is started. */
  private record Trip(@Nullable Simulation run, long time) {}

  private final Setup setup;
  private final LongSupplier clock;

  /** A run's size is only estimated, so Java may free these when memory is short. */
  private final List<SoftReference<Simulation>> parked = new ArrayList<>();

  /** The times at which runs are wanted, the most useful first. */
  private List<Long> plan = List.of();

  private int room = ParkingPlan.MOST_RUNS;
  private boolean quick;
  private boolean working;
  private long replayed;

  /** The time from which the thread is moving a run; negative while it moves none. */
  private long movingFrom = -1;

  /** Tells the thread to park the run that it is moving, and to look at the plan again. */
  private volatile boolean recalled;

  ParkedRuns(Setup setup, LongSupplier clock) {
    this.setup = setup;
    this.clock = clock;
  }

  /** Begins to park runs at these times, of which the most useful comes first. */
  synchronized void parkAt(List<Long> times) {
    plan = times;
    quick = false;
    recalled = true;
    if (!working && !times.isEmpty()) {
      working = true;
      Thread thread = new Thread(this::work, "Parking runs");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Leaves the runs where they are. */
  void pause() {
    parkAt(List.of());
  }

  /** Gives up the latest run that has not passed this time, or else a new one. It pauses too. */
  Simulation take(long time) {
    Simulation run = unpark(time);
    return run == null ? new Simulation(setup) : run;
  }

  @Override
  public Simulation runTo(long time, Progress progress) {
    Simulation run = take(time);
    if (time >= 0 && !run.runWhileUnfinished(time, progress)) {
      // A search that starts again in the background goes on with this run.
      park(run);
      throw new CancellationException();
    }
    return run;
  }

  private synchronized @Nullable Simulation unpark(long time) {
    pause();
    if (time < 0) {
      return null;
    }
    // The run that is on its way may be the best one, and it is parked within a moment.
    while (plan.isEmpty() && movingFrom <= time && movingFrom > timeOf(latestUpTo(time))) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    Simulation run = latestUpTo(time);
    remove(run);
    replayed += time - Math.max(0, timeOf(run));
    return run;
  }

  private static long timeOf(@Nullable Simulation run) {
    return run == null ? -1 : run.now();
  }

  private @Nullable Simulation latestUpTo(long time) {
    return runs().stream().filter(run -> run.now() <= time).findFirst().orElse(null);
  }

  private synchronized void park(Simulation run) {
    parked.add(new SoftReference<>(run));
  }

  private void remove(@Nullable Simulation run) {
    parked.removeIf(each -> run != null && each.get() == run);
  }

  /** The parked runs, the latest first. */
  synchronized List<Simulation> runs() {
    List<Simulation> runs =
        parked.stream()
            .map(SoftReference::get)
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingLong(Simulation::now).reversed())
            .toList();
    if (parked.removeIf(each -> each.get() == null)) {
      // Memory was short, so refilling them all would never end.
      room /= 2;
    }
    return runs;
  }

  synchronized boolean isCatchingUp() {
    return working;
  }

  /** The simulated time that the runs given up so far still had to cover, in all. */
  synchronized long replayed() {
    return replayed;
  }

  private void work() {
    boolean failed = true;
    try {
      for (Trip trip = nextTrip(); trip != null; trip = nextTrip()) {
        make(trip);
      }
      failed = false;
    } catch (OutOfMemoryError e) {
      // Going back works without parked runs, so the user need not hear of this.
    } finally {
      if (failed) {
        giveUp();
      }
    }
  }

  private void make(Trip trip) {
    long start = clock.getAsLong();
    Simulation run = trip.run() == null ? new Simulation(setup) : trip.run();
    boolean arrived = run.runWhileUnfinished(trip.time(), status -> !recalled);
    synchronized (this) {
      // A run that went only a small part of the way says little about the whole.
      boolean typical =
          trip.run() == null && arrived && !recalled && 2 * trip.time() >= Collections.max(plan);
      quick |= typical && clock.getAsLong() - start < QUICK;
      park(run);
      movingFrom = -1;
      notifyAll();
    }
  }

  /** Moves the runs up to their times, the latest first, and only then starts another. */
  private synchronized @Nullable Trip nextTrip() {
    recalled = false;
    List<Simulation> runs = runs();
    int wanted = Math.min(room, plan.size());
    Deque<Long> times = new ArrayDeque<>();
    plan.stream().limit(Math.min(wanted, runs.size())).sorted().forEach(times::push);
    for (Simulation run : plan.isEmpty() ? List.<Simulation>of() : runs) {
      if (times.isEmpty() || run.now() > times.element()) {
        remove(run);
        continue;
      }
      long time = times.pop();
      if (run.now() < time && !run.over()) {
        remove(run);
        movingFrom = run.now();
        return new Trip(run, time);
      }
    }
    if (parked.size() < wanted && !quick) {
      movingFrom = 0;
      // From the earliest time, the new run can still move up to any of the others.
      return new Trip(null, Collections.min(plan.subList(0, parked.size() + 1)));
    }
    working = false;
    return null;
  }

  private synchronized void giveUp() {
    parked.clear();
    room = 0;
    movingFrom = -1;
    working = false;
    notifyAll();
  }
}
