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
import timeslice.c.supply.Footprint;
import timeslice.c.type.Type;
import timeslice.kernel.event.Signal;
import timeslice.setting.Schedule;
import timeslice.simulation.Progress;
import timeslice.simulation.Setup;
import timeslice.text.Words;

/**
 * Describes a schedule turn by turn: which thread ran, what shared things it used, and where it
 * stopped.
 */
final class Story {
  private static final int MOST_TURNS = 14;
  private static final int MOST_ACTIONS = 5;

  /**
   * A costlier outcome gets no full story, because writing them would take as long as the search.
   */
  private static final int MOST_OUTCOME_WORK = 10_000;

  /** A larger value is more likely a pointer than a count. */
  private static final long LARGEST_SHOWN = 1_000_000;

  private final List<Move> moves;
  private final ScheduleRun run;

  /** A handler shares the heap with the code that it interrupts. */
  private final boolean hasSignals;

  /** For each block, the one thread that uses it; 0 if several do. */
  private final Map<Long, Integer> users = new HashMap<>();

  /** Takes a finished run and all its moves. */
  Story(ScheduleRun run, List<Move> moves) {
    this.run = run;
    this.moves = moves;
    hasSignals = moves.stream().anyMatch(move -> move.delivered != null);
    for (Move move : moves) {
      for (SharedAccess access : move.accesses) {
        users.merge(access.object, move.thread, (one, other) -> one.equals(other) ? one : 0);
      }
    }
  }

  static Witness of(Setup setup, SchedulePrefix trail) {
    Schedule schedule = trail.schedule();
    List<Move> moves = new ArrayList<>();
    ScheduleRun run =
        new ScheduleRun(setup, new Playback(schedule)).telling(moves::add).go(Progress.NONE);
    return new Witness(
        schedule.toString(), trail.preemptions(), new Story(run, moves).tell(trail.turns()));
  }

  static Witness ofOutcome(Setup setup, SchedulePrefix trail) {
    if (trail.work() <= MOST_OUTCOME_WORK) {
      return of(setup, trail);
    }
    String story =
        "The threads take "
            + Words.count(trail.moves(), "move")
            + " in "
            + Words.count(trail.turns().size(), "turn")
            + ".";
    return new Witness(trail.schedule().toString(), trail.preemptions(), List.of(story));
  }

  /** What a thread does in these moves, without its name. */
  String deeds(List<Move> some) {
    Move last = some.get(some.size() - 1);
    boolean stops = last.awaits != null || last.ends || last.timesOut();
    return Stream.concat(some.stream().map(this::action), Stream.of(stops ? stop(last, true) : ""))
        .filter(action -> !action.isEmpty())
        .distinct()
        .limit(MOST_ACTIONS)
        .collect(Collectors.joining(", "));
  }

  List<String> tell(List<Schedule.Turn> turns) {
    List<List<Move>> parts = split(turns);
    List<String> lines = new ArrayList<>();
    int firstShown = parts.size() <= MOST_TURNS ? 0 : parts.size() - MOST_TURNS + 1;
    int skipped = 0;
    for (int i = 0; i < parts.size(); i++) {
      Move first = parts.get(i).get(0);
      if (i < firstShown && first.thread > 0) {
        skipped++;
        continue;
      } else if (skipped > 0) {
        lines.add("The threads take " + Words.count(skipped, "turn") + ", and then:");
        skipped = 0;
      }
      boolean isLast = i + 1 == parts.size();
      lines.add(
          first.thread < 0
              ? new Signal(-first.thread)
                  + " comes early, and interrupts "
                  + first.who
                  + " at "
                  + line(first.place)
                  + "."
              : turn(
                  parts.get(i),
                  isLast
                      || parts.get(i + 1).get(0).thread < 0
                      || parts.get(i + 1).get(0).thread == first.thread));
    }
    return lines;
  }

  /** The moves of each turn. A handler or another context begins a new part too. */
  private List<List<Move>> split(List<Schedule.Turn> turns) {
    List<List<Move>> parts = new ArrayList<>();
    int from = 0;
    for (Schedule.Turn turn : turns) {
      int end = from + turn.moves();
      for (int i = from; i < end; i++) {
        if (i + 1 == end || !moves.get(i).who.equals(moves.get(i + 1).who)) {
          parts.add(moves.subList(from, i + 1));
          from = i + 1;
        }
      }
    }
    return parts;
  }

  private String turn(List<Move> turn, boolean isLast) {
    List<String> actions = new ArrayList<>();
    for (Move move : turn) {
      String action = action(move);
      if (!action.isEmpty()
          && (actions.isEmpty() || !actions.get(actions.size() - 1).equals(action))) {
        actions.add(action);
      }
    }
    if (actions.size() > MOST_ACTIONS) {
      List<String> middle = actions.subList(1, actions.size() - MOST_ACTIONS + 2);
      String more = "takes " + Words.count(middle.size()) + " more moves";
      middle.clear();
      actions.add(1, more);
    }
    Move last = turn.get(turn.size() - 1);
    String stop = stop(last, isLast);
    String end =
        stop.isEmpty() ? actions.remove(actions.size() - 1) + " at " + line(last.place) : stop;
    return last.who
        + " "
        + (actions.isEmpty()
            ? ""
            : String.join(", ", actions) + (actions.size() > 1 ? ", and " : " and "))
        + end
        + ".";
  }

  /** Where and why the thread stops; empty if the story ends with the move's action. */
  private String stop(Move move, boolean isLast) {
    if (move.awaits != null) {
      return "waits at " + line(move.place) + " for " + move.awaits;
    } else if (move.ends) {
      Integer status = run.simulation.code().exitStatus();
      boolean fails =
          move.exits
              && status != null
              && !run.sightings.isEmpty()
              && (status == 134 || status == 139);
      return fails ? "fails at " + line(move.place) : move.exits ? "ends the program" : "ends";
    } else if (move.switchedTo != null) {
      return "switches to " + move.switchedTo + ", at " + line(move.place);
    } else if (move.timesOut()) {
      return "times out at " + line(move.place);
    } else if (isLast && move.cancelledAt == null && !action(move).isEmpty()) {
      return "";
    }
    return (isLast ? "has come to " : move.rests ? "lets others run at " : "is preempted at ")
        + line(move.place);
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

  private String action(Move move) {
    if (move.cancelledAt != null) {
      return "is cancelled at " + line(move.cancelledAt);
    } else if (move.delivered != null && !move.ends) {
      return "takes " + move.delivered;
    } else if (move.spurious) {
      return move.footprint() == Footprint.AWAITS_CONDITION
          ? "waits and is woken spuriously"
          : "has its weak compare-exchange fail spuriously";
    } else if (move.cancels != 0) {
      return "cancels " + name(move.cancels);
    } else if (move.idle
        || move.awaits != null
        || move.ends
        || move.timesOut()
        || move.switchedTo != null) {
      return "";
    }
    for (SharedAccess access : move.accesses) {
      if (access.sync != null) {
        return call(move, access, access.sync.name());
      }
    }
    String words = move.words();
    if (words != null && !words.contains("{}")) {
      return words;
    }
    return switch (move.footprint()) {
      case ATOMIC -> access(move);
      case CREATES_THREAD ->
          run.simulation.thread(move.enabled.get(0)) == null
              ? ""
              : "creates " + name(move.enabled.get(0));
      case JOINS_THREAD -> move.joined == 0 ? "calls pthread_join" : "joins " + name(move.joined);
      default -> "calls " + move.call;
    };
  }

  private String call(Move move, SharedAccess access, String object) {
    String words = move.words();
    if (words != null) {
      return words.replace("{}", object);
    }
    String woken =
        move.enabled.stream().limit(3).map(this::name).collect(Collectors.joining(" and "));
    return switch (move.footprint()) {
      case SIGNALS_CONDITION ->
          "signals "
              + object
              + (woken.isEmpty() ? " (no thread waits)" : " (which wakes " + woken + ")");
      case AWAITS_CONDITION -> access.waits() ? "wakes up with " + object : "";

      default ->
          switch (access.mode) {
            case TAKE, SHARE -> "locks " + object;
            case GIVE -> "unlocks " + object;
            case TRY -> (access.changes() ? "takes " : "fails to take ") + object;
            default -> "calls " + move.call + " on " + object;
          };
    };
  }

  /** Describes the move's write, or else its read. Locals that are not shared are left out. */
  private String access(Move move) {
    String action = "";
    for (SharedAccess access : move.accesses) {
      if (access.block == null) {
        continue;
      }
      boolean shared =
          Objects.equals(users.get(access.object), 0)
              || (hasSignals && access.block.origin == Block.Origin.HEAP);
      String variable = access.block.nameAt(access.offset, access.size, access.spelling);
      if (shared || access.block.origin == Block.Origin.STATIC) {
        action =
            (access.mode == SharedAccess.Mode.READ ? "reads " : "writes ")
                + variable
                + (variable.endsWith("}") ? "" : value(access, access.block.typeAt(access.offset)));
      }
      if (access.frees && (shared || isBlamed(access.block))) {
        return "returns from the function that owns " + access.block.name;
      } else if (access.frees) {
        action = "";
      }
    }
    return action;
  }

  /** A text such as " = 3"; empty if the value would mean nothing to the reader. */
  private static String value(SharedAccess access, Type type) {
    if (type.isScalar() && type.kind().isFloating() && type.kind().width == access.size) {
      return access.size == Float.BYTES
          ? " = " + Float.intBitsToFloat((int) access.after)
          : " = " + Double.longBitsToDouble(access.after);
    } else if (access.size > Long.BYTES || Math.abs(access.after) >= LARGEST_SHOWN) {
      return "";
    }
    return type.isPointer() && access.after == 0 ? " = NULL" : " = " + access.after;
  }

  /** Whether a fault's message names this local. A faulty access leaves no other record. */
  private boolean isBlamed(Block local) {
    return run.sightings.stream()
        .anyMatch(sighting -> sighting.finding().text().contains("points to " + local.name + ","));
  }
}
