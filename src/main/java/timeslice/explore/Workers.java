package timeslice.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs tasks side by side. The thread that asks for them works too. */
final class Workers implements AutoCloseable {
  private static final long POLL_MS = 20;

  /** It starts a thread only when one is needed, so a tiny search starts none. */
  private final ExecutorService pool =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "search");
            thread.setDaemon(true);
            return thread;
          });

  /**
   * Returns the results in the order of the tasks.
   *
   * @param waiting is called now and then while the caller waits for the other threads
   */
  <T> List<T> run(List<Supplier<T>> tasks, int threads, Runnable waiting) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(tasks.size());
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          for (int i = next.getAndIncrement(); i < tasks.size(); i = next.getAndIncrement()) {
            results.set(i, tasks.get(i).get());
          }
        };
    List<Future<?>> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, tasks.size()); i++) {
      others.add(pool.submit(work));
    }
    work.run();
    others.forEach(other -> await(other, waiting));
    return IntStream.range(0, tasks.size()).mapToObj(results::get).toList();
  }

  private static void await(Future<?> other, Runnable waiting) {
    boolean interrupted = false;
    while (true) {
      try {
        other.get(POLL_MS, TimeUnit.MILLISECONDS);
        break;
      } catch (TimeoutException e) {
        waiting.run();
      } catch (InterruptedException e) {
        interrupted = true;
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
