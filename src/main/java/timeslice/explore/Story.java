package timeslice.explore;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.Token;
import timeslice.c.machine.Block;
import timeslice.c.schedule.Move;
import timeslice.c.schedule.Playback;
import timeslice.c.schedule.SharedAccess;
import timeslice.c.type.Type;
import timeslice.setting.Schedule;
import timeslice.simulation.Setup;
import timeslice.text.Words;

/** Tells a schedule turn by turn: who ran, what it did to what is shared, and where it stopped. */
final class Story {
  private static final int MOST_TURNS = 14;
  private static final int MOST_DEEDS = 5;

  /** To tell a costlier schedule of each outcome would take as long as the search. */
  private static final int MOST_OUTCOME_WORK = 10_000;

  /** A larger value is more likely a pointer than a count. */
  private static final long LARGEST_SHOWN = 1_000_000;

  private final List<Move> steps;
  private final ScheduleRun run;

  /** For each block, the one thread that uses it; 0 if several do. */
  private final Map<Long, Integer> users = new HashMap<>();

  /** Of a run that is over, and all its steps. */
  Story(ScheduleRun run, List<Move> steps) {
    this.run = run;
    this.steps = steps;
    for (Move step : steps) {
      for (SharedAccess touch : step.touches) {
        users.merge(touch.object, step.thread, (one, other) -> one.equals(other) ? one : 0);
      }
    }
  }

  static Witness of(Setup setup, SchedulePrefix trail) {
    Schedule schedule = new Schedule(trail.turns());
    List<Move> steps = new ArrayList<>();
    ScheduleRun run =
        new ScheduleRun(setup, new Playback(schedule)).telling(steps::add).go(() -> true);
    return new Witness(
        schedule.toString(), trail.preemptions(), new Story(run, steps).tell(trail.turns()));
  }

  static Witness ofOutcome(Setup setup, SchedulePrefix trail) {
    if (trail.work() <= MOST_OUTCOME_WORK) {
      return of(setup, trail);
    }
    String story =
        "The threads take "
            + Words.count(trail.steps(), "step")
            + " in "
            + Words.count(trail.turns().size(), "turn")
            + ".";
    return new Witness(new Schedule(trail.turns()).toString(), trail.preemptions(), List.of(story));
  }

  /** What a thread does in these steps, without its name. */
  String deeds(List<Move> some) {
    Move last = some.get(some.size() - 1);
    boolean stops = last.awaits != null || last.ends || last.call.equals("timeout");
    return Stream.concat(some.stream().map(this::deed), Stream.of(stops ? stop(last, true) : ""))
        .filter(deed -> !deed.isEmpty())
        .distinct()
        .limit(MOST_DEEDS)
        .collect(Collectors.joining(", "));
  }

  List<String> tell(List<Schedule.Turn> turns) {
    List<String> lines = new ArrayList<>();
    int left = turns.size() <= MOST_TURNS ? 0 : turns.size() - MOST_TURNS + 1;
    if (left > 0) {
      lines.add("The threads take " + Words.count(left, "turn") + ", and then:");
    }
    int from = 0;
    for (int i = 0; i < turns.size(); i++) {
      int to = from + turns.get(i).steps();
      if (i >= left) {
        lines.add(turn(steps.subList(from, to), to == steps.size()));
      }
      from = to;
    }
    return lines;
  }

  private String turn(List<Move> turn, boolean isLast) {
    List<String> deeds = new ArrayList<>();
    for (Move step : turn) {
      String deed = deed(step);
      if (!deed.isEmpty() && (deeds.isEmpty() || !deeds.get(deeds.size() - 1).equals(deed))) {
        deeds.add(deed);
      }
    }
    if (deeds.size() > MOST_DEEDS) {
      List<String> middle = deeds.subList(1, deeds.size() - MOST_DEEDS + 2);
      String more = "takes " + Words.count(middle.size()) + " more steps";
      middle.clear();
      deeds.add(1, more);
    }
    Move last = turn.get(turn.size() - 1);
    String stop = stop(last, isLast);
    String end = stop.isEmpty() ? deeds.remove(deeds.size() - 1) + " at " + line(last.place) : stop;
    return name(last.thread)
        + " "
        + (deeds.isEmpty()
            ? ""
            : String.join(", ", deeds) + (deeds.size() > 1 ? ", and " : " and "))
        + end
        + ".";
  }

  /** Empty if the story ends with the step's deed. */
  private String stop(Move step, boolean isLast) {
    if (step.awaits != null) {
      return "waits at " + line(step.place) + " for " + step.awaits;
    } else if (step.ends) {
      Integer status = run.simulation.code().exitStatus();
      boolean fails =
          step.exits
              && status != null
              && !run.sightings.isEmpty()
              && (status == 134 || status == 139);
      return fails ? "fails at " + line(step.place) : step.exits ? "ends the program" : "ends";
    } else if (step.call.equals("timeout")) {
      return "times out at " + line(step.place);
    } else if (isLast && step.cancelledAt == null && !deed(step).isEmpty()) {
      return "";
    }
    return (isLast ? "has come to " : step.rests ? "lets others run at " : "is preempted at ")
        + line(step.place);
  }

  private static String line(@Nullable Token place) {
    String file = requireNonNull(place).file();
    return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)
        + ":"
        + place.line();
  }

  private String name(int tid) {
    return requireNonNull(run.simulation.kernel().threads().get(tid)).name();
  }

  private String deed(Move step) {
    if (step.cancelledAt != null) {
      return "is cancelled at " + line(step.cancelledAt);
    } else if (step.cancels != 0) {
      return "cancels " + name(step.cancels);
    } else if (step.idle || step.awaits != null || step.ends) {
      return "";
    }
    for (SharedAccess touch : step.touches) {
      if (touch.sync != null) {
        return call(step, touch, touch.sync.name());
      }
    }
    return switch (step.call) {
      case "", "__builtin_swap" -> access(step);
      case "pthread_create" ->
          run.simulation.kernel().threads().get(step.enabled.get(0)) == null
              ? ""
              : "creates " + name(step.enabled.get(0));
      case "pthread_join" -> step.joined == 0 ? "calls pthread_join" : "joins " + name(step.joined);
      case "printf", "puts", "putchar" -> "prints";
      case "sleep", "usleep", "nanosleep" -> "sleeps";
      case "timeout", "fflush" -> "";
      default -> "calls " + step.call;
    };
  }

  private String call(Move step, SharedAccess touch, String object) {
    String woken =
        step.enabled.stream().limit(3).map(this::name).collect(Collectors.joining(" and "));
    return switch (step.call) {
      case "pthread_cond_signal", "pthread_cond_broadcast" ->
          "signals "
              + object
              + (woken.isEmpty() ? " (no thread waits)" : " (which wakes " + woken + ")");
      case "pthread_cond_wait", "pthread_cond_timedwait" ->
          touch.waits() ? "wakes up with " + object : "";
      case "sem_wait" -> "takes " + object;
      case "sem_post" -> "posts " + object;
      case "timeout", "__once_end" -> "";
      case "__once_begin" -> "calls pthread_once";
      default ->
          switch (touch.mode) {
            case TAKE, SHARE -> "locks " + object;
            case GIVE -> "unlocks " + object;
            case TRY -> (touch.changes() ? "takes " : "fails to take ") + object;
            default -> "calls " + step.call + " on " + object;
          };
    };
  }

  /** The step's write if it has one, or else its read. A local of one thread's own is left out. */
  private String access(Move step) {
    String deed = "";
    for (SharedAccess touch : step.touches) {
      if (touch.block == null) {
        continue;
      }
      boolean shared = Objects.equals(users.get(touch.object), 0);
      String variable = touch.block.nameAt(touch.offset, touch.size);
      if (shared || touch.block.origin == Block.Origin.STATIC) {
        deed =
            (touch.mode == SharedAccess.Mode.READ ? "reads " : "writes ")
                + variable
                + value(touch, touch.block.typeAt(touch.offset));
      }
      if (touch.frees && (shared || isBlamed(touch.block))) {
        return "returns from the function that owns " + touch.block.name;
      } else if (touch.frees) {
        deed = "";
      }
    }
    return deed;
  }

  /** As in " = 3"; empty if it would tell nothing. */
  private static String value(SharedAccess touch, Type type) {
    if (type.isScalar() && type.kind().isFloating() && type.kind().width == touch.size) {
      return touch.size == Float.BYTES
          ? " = " + Float.intBitsToFloat((int) touch.after)
          : " = " + Double.longBitsToDouble(touch.after);
    } else if (touch.size > Long.BYTES || Math.abs(touch.after) >= LARGEST_SHOWN) {
      return "";
    }
    return type.isPointer() && touch.after == 0 ? " = NULL" : " = " + touch.after;
  }

  /** An access that faults touches nothing, so only its message tells what it was meant for. */
  private boolean isBlamed(Block local) {
    return run.sightings.stream()
        .anyMatch(sighting -> sighting.finding().text().contains("points to " + local.name + ","));
  }
}
