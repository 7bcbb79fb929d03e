package timeslice.c.flow;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.code.Image;
import timeslice.c.code.Op;
import timeslice.c.lex.Bounds;
import timeslice.c.machine.Frame;
import timeslice.kernel.thread.Limits;
import timeslice.kernel.thread.Reach;

/** Finds what a thread can still do: in its current function, and then in each of its callers. */
public final class ReachAnalysis {
  /** The most facts that are cached. Only a huge library has to compute some twice. */
  private static final int MOST_FACTS = 1 << 24;

  private final FlowGraph graph;
  private final short[] @Nullable [] tables = new short[2 << Limits.EVENTS][];
  private int keptFacts;

  /** The stack that each function and its calls may need; exact up to {@link Bounds#SURE_STACK}. */
  private final Map<Function, Long> stackNeeds = new HashMap<>();

  public ReachAnalysis(Image image) {
    graph = new FlowGraph(image);
    findStackNeeds(image);
  }

  /** For a thread that has not run yet. */
  public Reach ofStart(Function entry, int settable, boolean cancelPending) {
    int facts = table(settable, cancelPending)[FlowGraph.entry(entry)];
    boolean mayNotStart = entry.bytes() > Bounds.SURE_STACK;
    return reach(facts | (mayNotStart ? FlowGraph.FAULTS : overflow(facts, entry, 0)));
  }

  public Reach of(@Nullable Frame top, int settable, boolean cancelPending) {
    short[] table = table(settable, cancelPending);
    int facts = FlowGraph.RETURNS;
    for (Frame frame = top; frame != null && has(facts, FlowGraph.RETURNS); frame = frame.caller) {
      int here = table[frame.pc / Op.WIDTH];
      long below = frame.stackBytes - frame.function.bytes();
      facts = (facts & ~FlowGraph.RETURNS) | here | overflow(here, frame.function, below);
    }
    return reach(facts);
  }

  /** A call can fail only if it needs more than the stack that every thread is guaranteed. */
  private int overflow(int facts, Function function, long bytesBelow) {
    boolean beyond = bytesBelow + needOf(function) > Bounds.SURE_STACK;
    return beyond && has(facts, FlowGraph.CALLS) ? FlowGraph.FAULTS : 0;
  }

  private short[] table(int settable, boolean cancelPending) {
    int key = 2 * (settable & Reach.ALL_EVENTS) + (cancelPending ? 1 : 0);
    short[] table = tables[key];
    if (table == null) {
      table = graph.solve(settable, cancelPending ? table(settable, false) : null);
      if (keptFacts > MOST_FACTS) {
        Arrays.fill(tables, null);
        keptFacts = 0;
      }
      tables[key] = table;
      keptFacts += table.length;
    }
    return table;
  }

  /** Each round looks one call deeper. Few frames fit the guaranteed stack, so rounds are few. */
  private void findStackNeeds(Image image) {
    boolean grown = true;
    while (grown) {
      grown = false;
      for (Function function : image.functions) {
        long deepest = 0;
        for (int pc = function.entry; pc < function.end; pc += Op.WIDTH) {
          Function callee =
              image.code[pc] == Op.CALL ? image.sites.get(image.code[pc + 4]).callee() : null;
          if (callee != null && callee.header == null) {
            deepest = Math.max(deepest, needOf(callee));
          }
        }
        long need = Math.min(Bounds.SURE_STACK + 1, function.bytes() + deepest);
        grown |= need > needOf(function);
        stackNeeds.put(function, need);
      }
    }
  }

  private long needOf(Function function) {
    return stackNeeds.getOrDefault(function, 0L);
  }

  private static Reach reach(int facts) {
    return new Reach(
        facts & Reach.ALL_EVENTS,
        has(facts, FlowGraph.CANCELLATION_POINT),
        has(facts, FlowGraph.RETURNS | FlowGraph.FAULTS),
        has(facts, FlowGraph.WAITS_OR_CREATES));
  }

  private static boolean has(int facts, int any) {
    return (facts & any) != 0;
  }
}
