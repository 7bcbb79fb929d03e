package timeslice.c;

import java.util.ArrayList;
import java.util.List;
import timeslice.kernel.Kernel;
import timeslice.kernel.Tcb;
import timeslice.kernel.course.CourseCalls;
import timeslice.kernel.course.Reclaimer;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Priority;
import timeslice.policy.Feedback;
import timeslice.text.Time;

/** A run of a library on the real kernel under the feedback policy, with a log of its events. */
final class KernelRun {
  final LibraryRun program;
  final Kernel kernel;
  final List<Event> events = new ArrayList<>();
  final List<String> log = new ArrayList<>();
  final List<String> console = new ArrayList<>();
  int pauses;

  /** The threads are named t1, t2 and so on, and those with an even number are deferred. */
  KernelRun(Library library, long seed, long handover, List<String> functions) {
    program = library.start(seed);
    Feedback policy = new Feedback(List.of(100 * Time.MS, 200 * Time.MS, 300 * Time.MS));
    kernel =
        new Kernel(
            policy,
            new Kernel.Rules(false, handover * Time.MS, 1, 0, false, 0, false),
            calls -> new CourseCalls(calls, program::thread),
            this::record);
    for (int i = 1; i <= functions.size(); i++) {
      Attributes attributes = new Attributes("t" + i, Priority.M, i % 2 == 0);
      kernel.add(attributes, 0, program.thread(functions.get(i - 1)));
    }
    if (library.entryFunctions().contains("ResourceReclaim")) {
      kernel.addReclaimer(
          Reclaimer.ATTRIBUTES, new Reclaimer(() -> program.thread("ResourceReclaim")));
    }
  }

  KernelRun to(long time) {
    while (true) {
      while (kernel.pass()) {
        pauses += kernel.paused() ? 1 : 0;
      }
      if (kernel.now() >= time * Time.MS) {
        return this;
      }
      kernel.advanceClock(time * Time.MS);
    }
  }

  /** All that a user can see of the threads and the globals. */
  List<Object> state() {
    List<Object> state = new ArrayList<>(program.globals(0));
    for (Tcb thread : kernel.threads().all()) {
      state.add(thread.state());
      if (thread.body().code() instanceof LibraryThread code) {
        state.add(code.stack());
        state.add(code.place());
      }
    }
    return state;
  }

  private void record(Event event) {
    events.add(event);
    String text = event.getClass().getSimpleName();
    if (event instanceof Event.OfThread of) {
      text += " " + of.thread().tid();
    } else if (event instanceof Event.Warned warning) {
      text = warning.text();
    } else if (event instanceof Event.Printed printed) {
      text = printed.text().strip();
      console.add(Time.plain(event.time()) + " " + text);
    }
    log.add(Time.plain(event.time()) + " " + text);
  }
}
