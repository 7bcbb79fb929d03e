package timeslice.simulation.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import timeslice.kernel.event.Event;
import timeslice.kernel.thread.State;
import timeslice.kernel.thread.ThreadId;
import timeslice.setting.Key;
import timeslice.simulation.Setup;
import timeslice.text.Time;

/** Writes a recording in Chrome's trace event format, which Perfetto opens. */
public final class Trace {
  private static final int THREADS = 1;
  private static final int RESOURCES = 2;
  private static final int CONTEXTS = 3;

  private final Recording recording;
  private final JsonWriter json;
  private int flows;

  private Trace(Recording recording, Writer out) {
    this.recording = recording;
    this.json = new JsonWriter(out);
  }

  /**
   * A track for each thread, with its states, its marks and an arrow for each wake-up; and one for
   * each CPU, device and context.
   */
  public static void write(Recording recording, OutputStream file) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(file, UTF_8));
    new Trace(recording, out).write();
    out.flush();
  }

  private void write() throws IOException {
    json.beginObject().name("displayTimeUnit").value("ms");
    json.name("otherData")
        .beginObject()
        .name("keptFromMs")
        .jsonValue(Time.plain(recording.start()))
        .endObject();
    json.name("traceEvents").beginArray();
    begin("M", "process_name", THREADS, 0, 0);
    endWith("name", recording.simulation().setup().policyTitle());
    for (Lane lane : recording.lanes()) {
      begin("M", "thread_name", lane.thread(), 0);
      endWith("name", lane.thread().name());
      for (Event.OfThread mark : lane.marks()) {
        mark(mark);
      }
      for (int i = 0; i < lane.states().size(); i++) {
        span(Span.at(lane.states(), i, recording.end()));
      }
      releases(lane);
    }
    for (Event.SignalDelivered delivery : recording.contexts().signals()) {
      mark(delivery);
    }
    if (!recording.contextLanes().isEmpty()) {
      contexts();
    }
    Setup setup = recording.simulation().setup();
    // A track for a single CPU with free switches would only repeat the threads' tracks.
    if (recording.resources().size() > 1 || setup.settings().number(Key.SWITCH) > 0) {
      resources();
    }
    json.endArray().endObject();
  }

  private void contexts() throws IOException {
    begin("M", "process_name", CONTEXTS, 0, 0);
    endWith("name", "Contexts");
    List<ContextLane> lanes = new ArrayList<>();
    for (Lane lane : recording.lanes()) {
      Stream.ofNullable(recording.contextLanes().own(lane.thread())).forEach(lanes::add);
    }
    lanes.addAll(recording.contextLanes().made());
    int track = Integer.MAX_VALUE / 2;
    for (ContextLane lane : lanes) {
      begin("M", "thread_name", CONTEXTS, ++track, 0);
      endWith("name", lane.name());
      Track<Turn> turns = lane.turns();
      for (int i = 0; i < turns.size(); i++) {
        long end = i + 1 < turns.size() ? turns.time(i + 1) : recording.end();
        if (turns.get(i).runs() && end > turns.time(i)) {
          begin("X", lane.name(), CONTEXTS, track, turns.time(i));
          endSlice("context", end - turns.time(i), turns.get(i).cause());
        } else if (turns.get(i).cause() instanceof Event.ContextMade made) {
          begin("i", "made", CONTEXTS, track, made.time());
          json.name("s").value("t");
          endWith("why", recording.narrator().explain(made));
        }
      }
    }
  }

  private void releases(Lane lane) throws IOException {
    Releases jobs = Releases.of(recording.simulation().setup(), lane.thread());
    long end = Math.min(recording.end(), lane.finish());
    if (jobs != null) {
      instants("release", lane.thread(), jobs.releases(recording.start(), end));
      instants("deadline", lane.thread(), jobs.deadlines(recording.start(), end));
    }
  }

  private void instants(String name, ThreadId thread, LongStream times) throws IOException {
    for (long time : times.toArray()) {
      begin("i", name, thread, time);
      json.name("s").value("t").endObject();
    }
  }

  private void resources() throws IOException {
    begin("M", "process_name", RESOURCES, 0, 0);
    endWith("name", "CPUs and devices");
    // Perfetto assumes that a TID belongs to only one process.
    int track = Integer.MAX_VALUE - recording.resources().size();
    for (Resource resource : recording.resources()) {
      begin("M", "thread_name", RESOURCES, ++track, 0);
      endWith("name", resource.name());
      for (int i = 0; i < resource.track().size(); i++) {
        Span span = Span.at(resource.track(), i, recording.end());
        if (resource.isTakenBy(span.entry()) && span.end() > span.start()) {
          String prefix = span.entry() instanceof Event.SwitchBegan ? "switch to " : "";
          begin("X", prefix + span.thread().name(), RESOURCES, track, span.start());
          endSlice(resource.isCpu() ? "CPU" : "device", span.end() - span.start(), span.entry());
        }
      }
    }
  }

  private void span(Span span) throws IOException {
    if (span.entry() instanceof Event.TimerRang ring) {
      mark(ring);
    }
    if (span.state() == State.TERMINATED) {
      return;
    }
    String awaited =
        span.state() == State.WAITING ? ": " + recording.narrator().awaited(span.entry()) : "";
    String name =
        span.state().name() + (span.entry() instanceof Event.SwitchBegan ? ": switch" : awaited);
    if (span.end() > span.start()) {
      begin("X", name, span.thread(), span.start());
      endSlice(span.state().name(), span.end() - span.start(), span.entry());
    } else if (span.state() != State.READY) {
      // Perfetto would nest a slice of length 0 in its neighbour, so write an instant.
      instant(name, span.thread(), span.entry());
    }
  }

  private void mark(Event.OfThread mark) throws IOException {
    if (mark instanceof Event.Woken wake) {
      // Perfetto ties each end of an arrow to the latest thing on that track.
      flows++;
      instant("sets event " + wake.event(), wake.by(), wake);
      flow("s", "event " + wake.event(), wake.by(), wake);
      instant(label(wake), wake.thread(), wake);
      flow("f", "event " + wake.event(), wake.thread(), wake);
    } else if (mark instanceof Event.Awoken wake) {
      flows++;
      instant("wakes " + wake.thread().name(), wake.by(), wake);
      flow("s", "wake-up", wake.by(), wake);
      instant(label(wake), wake.thread(), wake);
      flow("f", "wake-up", wake.thread(), wake);
    } else {
      instant(label(mark), mark.thread(), mark);
    }
  }

  private String label(Event.OfThread mark) {
    if (mark instanceof Event.OfProgram own) {
      return ProgramSentences.label(own);
    } else if (mark instanceof Event.Arrived arrival) {
      return arrival.creator() == null ? "arrives" : "created";
    } else if (mark instanceof Event.LevelChanged change) {
      return (change.to() > change.from() ? "drops to " : "rises to ")
          + recording.narrator().levelName(change.to());
    } else if (mark instanceof Event.Missed) {
      return "misses its deadline";
    } else if (mark instanceof Event.Marked) {
      return "cancel request";
    } else if (mark instanceof Event.SetWithNoWaiter set) {
      return "sets event " + set.event() + ", with no waiter";
    } else if (mark instanceof Event.Terminated end) {
      return switch (end.ending()) {
        case RETURNED -> "ends";
        case DROPPED -> "dropped";
        case SIGNALLED -> "ended by a signal";
        case FAULT -> "ends on a fault";
        case CANCELLED, CANCELLATION_POINT, UNWOUND -> "cancelled";
        case WITH_PROGRAM -> "ends with the program";
      };
    }
    return mark instanceof Event.Released ? "released" : "wake-up";
  }

  private void instant(String name, ThreadId thread, Event cause) throws IOException {
    begin("i", name, thread, cause.time());
    json.name("s").value("t");
    endWith("why", recording.narrator().explain(cause));
  }

  private void flow(String phase, String name, ThreadId thread, Event wake) throws IOException {
    begin(phase, name, thread, wake.time());
    json.name("cat").value("wake-up").name("id").value(flows).name("bp").value("e").endObject();
  }

  private void begin(String phase, String name, ThreadId thread, long time) throws IOException {
    begin(phase, name, THREADS, thread.tid(), time);
  }

  private void begin(String phase, String name, int pid, int tid, long time) throws IOException {
    json.beginObject().name("ph").value(phase).name("name").value(name);
    json.name("pid").value(pid).name("tid").value(tid).name("ts").value(time);
  }

  private void endSlice(String category, long length, Event cause) throws IOException {
    json.name("cat").value(category).name("dur").value(length);
    endWith("why", recording.narrator().explain(cause));
  }

  private void endWith(String argument, String value) throws IOException {
    json.name("args").beginObject().name(argument).value(value).endObject().endObject();
  }
}
