package timeslice.ui.model.service;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.concurrent.Task;
import timeslice.simulation.Progress;

/** Runs long work off the FX thread, where the status line can show it and cancel it. */
public final class Background {
  /** With more threads than this, any pass over a scenario is long work. */
  public static final int MANY_THREADS = 5000;

  /** Work that reports its progress, and so learns that it has been cancelled. */
  @FunctionalInterface
  public interface Job<T> {
    T run(Progress progress) throws Exception;
  }

  private final ObservableList<Task<?>> tasks = FXCollections.observableArrayList();

  public Background() {}

  public ObservableList<Task<?>> tasks() {
    return tasks;
  }

  /** Like {@link #start}, for work whose outcome is something to do on the FX thread. */
  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failure.
  public void run(String title, Callable<Runnable> job) {
    start(title, progress -> job.call(), Runnable::run);
  }

  /** Hands the result over on the FX thread. A failure of the job is an unexpected one. */
  public <T> Task<T> start(String title, Job<T> job, Consumer<T> done) {
    Task<T> task =
        new Task<>() {
          private double shown = -1;

          {
            updateTitle(title);
          }

          @Override
          protected T call() throws Exception {
            return job.run(this::reached);
          }

          private boolean reached(Progress.Status status) {
            double fraction = status.fraction();
            if (fraction - shown > 0.005) {
              shown = fraction;
              updateProgress(fraction, 1);
            }
            return !isCancelled();
          }

          @Override
          public boolean cancel(boolean interrupt) {
            tasks.remove(this);
            // An interrupt would close a file that is being written.
            return super.cancel(false);
          }

          @Override
          protected void succeeded() {
            // It may have been cancelled after its work was done, but before this turn of the FX
            // thread.
            if (tasks.remove(this)) {
              done.accept(getValue());
            }
          }

          @Override
          protected void failed() {
            tasks.remove(this);
            throw new IllegalStateException(title + " failed", getException());
          }
        };
    tasks.add(task);
    Thread thread = new Thread(task, title);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  public void cancelAll() {
    // One that is done already is left to hand its result over.
    List.copyOf(tasks).stream().filter(task -> !task.isDone()).forEach(Task::cancel);
  }
}
