package timeslice.explore;

import static java.util.Objects.requireNonNull;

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
import timeslice.c.schedule.SharedAccess;
import timeslice.c.supply.Footprint;
import timeslice.c.type.Address;
import timeslice.c.type.Type;
import timeslice.text.Words;

/** Puts the moves of one run into words. */
final class MoveWords {
  private static final int MOST_ACTIONS = 5;

  /** A larger value is more likely an address than a count. */
  private static final long LARGEST_SHOWN = 1_000_000_000;

  private final ScheduleRun run;

  /** A handler shares the heap with the code that it interrupts. */
  private final boolean hasSignals;

  /** For each block, the one thread that uses it; 0 if several do. */
  private final Map<Long, Integer> users = new HashMap<>();

  /** Blocks from malloc have no names of their own, so they are numbered as they are mentioned. */
  private final Map<Block, Integer> heapNumbers = new HashMap<>();

  /** Takes a finished run and all its moves. */
  MoveWords(ScheduleRun run, List<Move> moves) {
    this.run = run;
    hasSignals = moves.stream().anyMatch(move -> move.delivered != null);
    for (Move move : moves) {
      for (SharedAccess access : move.accesses) {
        users.merge(access.object, move.thread, (one, other) -> one.equals(other) ? one : 0);
      }
    }
  }

  /** Starts the numbers of the heap's blocks at 1 again. */
  void forgetNumbers() {
    heapNumbers.clear();
  }

  /** What the write of this move destroys, if an earlier move wrote that. */
  String overwriting(Move earlier) {
    SharedAccess lost = earlier.accesses.get(earlier.accesses.size() - 1);
    String value = lost.block == null ? "" : value(lost, lost.block.typeAt(lost.offset));
    return " (overwriting "
        + (value.isEmpty() ? "what " : "the " + value.substring(" = ".length()) + " that ")
        + (earlier.who.endsWith(",") ? "the handler" : earlier.who)
        + " wrote)";
  }

  /** Where a pointer points, as C would write it; empty if that is not known. */
  private String pointer(long address, Type target) {
    Block block = run.simulation.code().blockAt(address);
    int offset = Address.offset(address);
    if (block == null || offset < 0 || offset >= Math.max(1, block.size)) {
      return "";
    }
    return " = "
        + switch (block.origin) {
          case LITERAL -> "a string";
          case HEAP ->
              "heap block "
                  + heapNumbers.computeIfAbsent(block, key -> heapNumbers.size() + 1)
                  + (offset == 0 ? "" : " + " + Words.count(offset, "byte"));
          default ->
              block.type.isFunction()
                  ? block.name
                  : "&" + block.nameAt(offset, target.isComplete() ? target.size() : block.size);
        };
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

  /** Where and why the thread stops; empty if the story ends with the move's action. */
  String stop(Move move, boolean isLast) {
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

  static String line(@Nullable Token place) {
    String file = requireNonNull(place).file();
    return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)
        + ":"
        + place.line();
  }

  private String name(int tid) {
    return requireNonNull(run.simulation.kernel().threads().get(tid)).name();
  }

  String action(Move move) {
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
    List<String> names = move.enabled.stream().map(this::name).toList();
    String woken =
        names.size() > 3 ? Words.count(names.size(), "thread") : String.join(" and ", names);
    return switch (move.footprint()) {
      case SIGNALS_CONDITION ->
          (move.call.endsWith("broadcast") ? "broadcasts " : "signals ")
              + object
              + (woken.isEmpty() ? " (no thread waits)" : " (which wakes " + woken + ")");
      case AWAITS_CONDITION -> access.waits() ? "wakes up holding " + object : "";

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
              || ((hasSignals || move.isLone) && access.block.origin == Block.Origin.HEAP);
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
  private String value(SharedAccess access, Type type) {
    if (type.isScalar() && type.kind().isFloating() && type.kind().width == access.size) {
      return access.size == Float.BYTES
          ? " = " + Float.intBitsToFloat((int) access.after)
          : " = " + Double.longBitsToDouble(access.after);
    } else if (type.isPointer() && access.size == Long.BYTES && Address.block(access.after) != 0) {
      return pointer(access.after, type.target());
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
