package timeslice.c.flow;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.CallSite;
import timeslice.c.code.Function;
import timeslice.c.code.Image;
import timeslice.c.code.Op;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.Reach;

/**
 * Works out, for every instruction, what may happen from there until its function returns. This is
 * a backward data-flow analysis: facts spread from each node to the nodes that lead to it, until
 * nothing changes.
 *
 * <p>After the instructions comes one more node for each function. It stands for a new thread in
 * that function or any later one, so the first of them stands for a thread in any function.
 */
final class FlowGraph {
  // The facts are bits. The bits below these stand for the events that may be set.
  static final int CANCELLATION_POINT = 1 << Limits.EVENTS;
  static final int WAITS_OR_CREATES = CANCELLATION_POINT << 1;
  static final int FAULTS = CANCELLATION_POINT << 2;
  static final int CALLS = CANCELLATION_POINT << 3;
  static final int RETURNS = CANCELLATION_POINT << 4;

  /** A node has at most this many successors. */
  private static final int MOST_SUCCESSORS = 2;

  private final Image image;
  private final int instructions;
  private final List<Function> functions;
  private final Map<String, Function> entries = new HashMap<>();

  /** The edges that lead to each node, as linked lists. Edge e starts at node e / 2. */
  private final int[] firstEdge;

  private final int[] nextEdge;

  FlowGraph(Image image) {
    this.image = image;
    instructions = image.tokens.size();
    functions = image.functions;
    for (Function function : functions) {
      if (function.canStartThread()) {
        entries.put(function.word, function);
      }
    }
    firstEdge = new int[size()];
    nextEdge = new int[size() * MOST_SUCCESSORS];
    Arrays.fill(firstEdge, -1);
    for (int node = 0; node < size(); node++) {
      link(node * MOST_SUCCESSORS, node + 1 < size() ? node + 1 : -1);
      link(node * MOST_SUCCESSORS + 1, branch(node));
    }
  }

  private int size() {
    return instructions + functions.size();
  }

  /**
   * The facts of each node.
   *
   * @param unmarked null to solve for a thread with no cancel pending. Otherwise it holds that
   *     solution, which applies to the threads that the marked thread creates.
   */
  short[] solve(int settable, short @Nullable [] unmarked) {
    short[] facts = new short[size()];
    int[] work = new int[size()];
    boolean[] listed = new boolean[size()];
    int count = 0;
    for (int node = 0; node < size(); node++) {
      work[count++] = node;
      listed[node] = true;
    }
    while (count > 0) {
      int node = work[--count];
      listed[node] = false;
      int found = factsOf(node, facts, settable, unmarked);
      if (found == facts[node]) {
        continue;
      }
      facts[node] = (short) found;
      for (int edge = firstEdge[node]; edge >= 0; edge = nextEdge[edge]) {
        int before = edge / MOST_SUCCESSORS;
        if (!listed[before]) {
          work[count++] = before;
          listed[before] = true;
        }
      }
    }
    return facts;
  }

  private int factsOf(int node, short[] facts, int settable, short @Nullable [] unmarked) {
    int next = node + 1 < size() ? facts[node + 1] : 0;
    int branch = branch(node);
    int there = branch < 0 ? 0 : facts[branch];
    if (node >= instructions) {
      return there | next;
    }
    int faults = image.risky.get(node) ? FAULTS : 0;
    int op = image.code[node * Op.WIDTH];
    if (op != Op.CALL) {
      return switch (op) {
        case Op.RETURN -> RETURNS;
        case Op.JUMP, Op.TURN -> there;
        default -> faults | there | next;
      };
    }
    CallSite site = site(node);
    Function callee = site.callee();
    if (callee == null) {
      return (RETURNS - 1) | next; // A pointer may lead to any function.
    } else if (callee.header == null) {
      return faults | CALLS | (there & ~RETURNS) | ((there & RETURNS) != 0 ? next : 0);
    }
    int created = branch < 0 || unmarked == null ? there : unmarked[branch];
    boolean returns = returns(callee.word, site, settable, unmarked != null);
    return faults
        | effects(callee.word, site)
        | (created & Reach.ALL_EVENTS)
        | (returns ? next : 0);
  }

  private static int effects(String name, CallSite site) {
    return switch (name) {
      case "OS2021_ThreadSetEvent" -> events(site);
      case "OS2021_ThreadWaitEvent" -> events(site) == 0 ? 0 : WAITS_OR_CREATES;
      case "OS2021_ThreadWaitTime", "OS2021_ThreadCreate" -> WAITS_OR_CREATES;
      case "OS2021_TestCancel" -> CANCELLATION_POINT;
      default -> 0;
    };
  }

  /**
   * A wait for an event that does not exist returns at once, and a variable may name such an event.
   */
  private static boolean returns(String name, CallSite site, int settable, boolean cancelPending) {
    return switch (name) {
      case "OS2021_TestCancel" -> !cancelPending;
      case "OS2021_ThreadWaitEvent" -> site.number() == null || (events(site) & ~settable) == 0;
      default -> true;
    };
  }

  /** The events that the argument may name. */
  private static int events(CallSite site) {
    Long event = site.number();
    if (event == null) {
      return Reach.ALL_EVENTS;
    }
    return event >= 0 && event < Limits.EVENTS ? 1 << event.intValue() : 0;
  }

  /** The other node, besides the next, at which this one may continue or start a thread; or -1. */
  private int branch(int node) {
    if (node >= instructions) {
      Function function = functions.get(node - instructions);
      return function.canStartThread() ? entry(function) : -1;
    }
    int op = image.code[node * Op.WIDTH];
    Function callee = op == Op.CALL ? site(node).callee() : null;
    if (callee == null) {
      return Op.isJump(op) ? image.code[node * Op.WIDTH + 1] / Op.WIDTH : -1;
    } else if (callee.header == null) {
      return entry(callee);
    }
    return callee.word.equals("OS2021_ThreadCreate") ? started(site(node)) : -1;
  }

  private int started(CallSite site) {
    if (site.started() == null) {
      return instructions;
    }
    Function function = entries.get(site.started());
    return function == null ? -1 : entry(function);
  }

  static int entry(Function function) {
    return function.entry / Op.WIDTH;
  }

  private CallSite site(int node) {
    return image.sites.get(image.code[node * Op.WIDTH + 4]);
  }

  private void link(int edge, int to) {
    if (to >= 0) {
      nextEdge[edge] = firstEdge[to];
      firstEdge[to] = edge;
    }
  }
}
