package timeslice.kernel;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.State;
import timeslice.text.Time;

/** Checks what a thread asks for, and grants it or warns. */
final class Requests {
  private static final int MOST_FAULTS = 100;
  private static final int MANY_WAITS = 300;

  private final Kernel kernel;
  private final KernelCalls calls;
  private final SystemCalls systemCalls;
  private final Map<String, Integer> faults = new HashMap<>();

  Requests(Kernel kernel, KernelCalls calls, SystemCalls systemCalls) {
    this.kernel = kernel;
    this.calls = calls;
    this.systemCalls = systemCalls;
  }

  /** Lets the running thread take its steps, and then grants what it asks for. */
  void resume(Tcb thread) {
    calls.caller = thread;
    Request request = thread.body().resume(systemCalls);
    if (thread.state() == State.TERMINATED) {
      return;
    }
    countWaits(thread, request);
    grant(thread, request);
  }

  void skipTicks(Tcb thread, long ticks) {
    calls.caller = thread;
    thread.body().skipTicks(ticks, systemCalls);
  }

  void grant(Tcb thread, Request request) {
    calls.caller = thread;
    if (request instanceof Request.Compute burst) {
      compute(thread, Time.ofMs(burst.millis()));
    } else if (request instanceof Request.ExactCompute burst) {
      compute(thread, Time.of(burst.time()));
    } else if (request instanceof Request.SteadySpin spin) {
      requireNonNull(thread.cpu).spin(kernel.now(), Time.ofMs(spin.until()));
    } else if (request instanceof Request.Spin) {
      requireNonNull(thread.cpu).spin(kernel.now(), 0);
    } else if (request instanceof Request.Sleep wait) {
      sleep(thread, Time.ofMs(wait.millis()));
    } else if (request instanceof Request.ExactSleep wait) {
      sleep(thread, Time.of(wait.time()));
    } else if (request instanceof Request.Io io) {
      if (withinLimit("wait", Time.of(io.time()))) {
        kernel.useDevice(thread, io.device(), Math.max(0, Time.of(io.time())));
      }
    } else if (request instanceof Request.AwaitEvent wait) {
      if (calls.checkEvent(wait.event())) {
        kernel.awaitEvent(thread, (int) wait.event());
      }
    } else if (request instanceof Request.Pause) {
      kernel.pause(thread);
    } else if (request instanceof Request.Fault fault) {
      warnOfFault(thread, fault);
      kernel.terminate(thread, Event.Ending.FAULT, thread);
    } else {
      kernel.endJob(thread, false);
    }
  }

  private void compute(Tcb thread, long time) {
    if (withinLimit("CPU burst", time)) {
      thread.burstLeft = Math.max(0, time);
    }
  }

  private void sleep(Tcb thread, long time) {
    if (withinLimit("wait", time)) {
      kernel.sleep(thread, Math.max(0, time));
    }
  }

  /** Threads that wake each other for ever are treated as a busy loop. A warning explains that. */
  private void countWaits(Tcb thread, Request request) {
    if (request instanceof Request.AwaitEvent || request instanceof Request.Sleep) {
      thread.waitsThen = thread.lastWait == kernel.now() ? thread.waitsThen + 1 : 1;
      thread.lastWait = kernel.now();
      if (thread.waitsThen == MANY_WAITS) {
        calls.warn(
            "livelock",
            thread.name()
                + " keeps waiting and waking with no time passing; after 1,000 loop turns and calls"
                + " at one instant, it holds the CPU until the next tick");
      }
    }
  }

  /** Limits the warnings, so that endlessly created faulty threads do not hide other warnings. */
  private void warnOfFault(Tcb thread, Request.Fault fault) {
    int count = faults.merge(thread.body().place(), 1, Integer::sum);
    if (count <= MOST_FAULTS) {
      String last = count == MOST_FAULTS ? "; further faults here are left out" : "";
      calls.warn(
          "fault " + thread.tid(), fault.message() + " (this ends " + thread.name() + last + ")");
    }
  }

  private boolean withinLimit(String what, long time) {
    if (time < 0) {
      String amount = time == Long.MIN_VALUE ? "" : " (" + Time.plain(time) + " ms)";
      calls.warn("negative", "a negative " + what + amount + " counts as 0");
    }
    String rule = "a %s may last at most 10^12 (1,000,000,000,000) ms, so the call does nothing";
    return time <= Limits.TIME || calls.refuse("long", rule.formatted(what));
  }
}
