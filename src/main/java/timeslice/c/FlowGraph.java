package timeslice.c;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.kernel.Limits;
import timeslice.kernel.Reach;

/**
 * Works out, for every instruction, what may happen from there until its function returns. This is
 * a backward data-flow analysis: facts spread from each node to the nodes that lead to it, until
 * nothing changes.
 *
 * <p>After the instructions comes one more node for each function. It stands for a new thread in
 * that function or any later one, so the first of them stands for a thread in any function.
 */
final class FlowGraph {
  // The facts are bits. Those below these are the events that may be set.
  static final int CANCELLATION_POINT = 1 << Limits.EVENTS;
  static final int WAITS_OR_CREATES = CANCELLATION_POINT << 1;
  static final int FAULTS = CANCELLATION_POINT << 2;
  static final int CALLS = CANCELLATION_POINT << 3;
  static final int RETURNS = CANCELLATION_POINT << 4;

  /** No node depends on more nodes than this. */
  private static final int MOST_SUCCESSORS = 2;

  private final Library library;
  private final Instruction[] code;
  private final List<Function> functions;

  /** The edges that lead to each node, as linked lists. Edge e starts at node e / 2. */
  private final int[] firstEdge;

  private final int[] nextEdge;

  FlowGraph(Library library) {
    this.library = library;
    code = library.code();
    functions = library.image().functions();
    firstEdge = new int[size()];
    nextEdge = new int[size() * MOST_SUCCESSORS];
    Arrays.fill(firstEdge, -1);
    for (int node = 0; node < size(); node++) {
      link(node * MOST_SUCCESSORS, node + 1 < size() ? node + 1 : -1);
      link(node * MOST_SUCCESSORS + 1, branch(node));
    }
  }

  private int size() {
    return code.length + functions.size();
  }

  /**
   * The facts of each node.
   *
   * @param unmarked null for a thread with no cancel pending; else the facts of such a thread,
   *     which hold for those that this one creates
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
    if (node >= code.length) {
      return there | next;
    }
    Instruction instruction = code[node];
    return switch (instruction.op) {
      case RETURN -> RETURNS;
      case JUMP -> there;
      case JUMP_IF_FALSE, CASE -> there | next;
      case CALL -> CALLS | (there & ~RETURNS) | ((there & RETURNS) != 0 ? next : 0);
      case LOAD, STORE, OFFSET, DISTANCE -> FAULTS | next;
      case DIVIDE, REMAINDER -> instruction.operand == 0 ? FAULTS | next : next;
      case BUILTIN -> {
        CallSite site = site(instruction);
        int created = branch < 0 || unmarked == null ? there : unmarked[branch];
        boolean returns = returns(site, settable, unmarked != null);
        yield effects(site) | (created & Reach.ALL_EVENTS) | (returns ? next : 0);
      }
      default -> next;
    };
  }

  private static int effects(CallSite site) {
    int effects =
        switch (site.builtin()) {
          case SET_EVENT -> events(site);
          case WAIT_EVENT -> events(site) == 0 ? 0 : WAITS_OR_CREATES;
          case WAIT_TIME, CREATE -> WAITS_OR_CREATES;
          case TEST_CANCEL -> CANCELLATION_POINT;
          default -> 0;
        };
    return site.mayFault() ? effects | FAULTS : effects;
  }

  /** A wait for an event that does not exist only warns, and a variable may hold such a number. */
  private static boolean returns(CallSite site, int settable, boolean cancelPending) {
    return switch (site.builtin()) {
      case TEST_CANCEL -> !cancelPending;
      case WAIT_EVENT -> site.number() == null || (events(site) & ~settable) == 0;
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

  /** The node, other than the next, where this one may go on or start a thread; else -1. */
  private int branch(int node) {
    if (node >= code.length) {
      Function function = functions.get(node - code.length);
      return function.canStartThread() ? function.entry : -1;
    }
    Instruction instruction = code[node];
    return switch (instruction.op) {
      case JUMP, JUMP_IF_FALSE, CASE -> instruction.target();
      case CALL -> functions.get(instruction.index()).entry;
      case BUILTIN -> started(site(instruction));
      default -> -1;
    };
  }

  private int started(CallSite site) {
    if (site.builtin() != Builtin.CREATE) {
      return -1;
    } else if (site.started() == null) {
      return code.length;
    }
    Function function = library.entry(site.started());
    return function == null ? -1 : function.entry;
  }

  private CallSite site(Instruction instruction) {
    return library.image().callSites().get(instruction.index());
  }

  private void link(int edge, int to) {
    if (to >= 0) {
      nextEdge[edge] = firstEdge[to];
      firstEdge[to] = edge;
    }
  }
}
