package timeslice.c.machine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;

/**
 * Gives the locals that live in memory their blocks. Usually each call gets new ones, so that every
 * pointer to an old local is found out. Once a timer runs, a function gets the blocks of its last
 * call back, as on a real stack. A loop that calls it then repeats exactly, and can be skipped.
 */
public final class LocalPool {
  private final Memory memory;
  private @Nullable IdentityHashMap<Function.Storage, Deque<Block>> spare;

  LocalPool(Memory memory) {
    this.memory = memory;
  }

  public void reuseFromNowOn() {
    spare = spare == null ? new IdentityHashMap<>() : spare;
  }

  Block take(Function.Storage variable, int size) {
    Deque<Block> blocks = spare == null ? null : spare.get(variable);
    if (blocks == null || blocks.isEmpty() || blocks.element().size != size) {
      return memory.allocate(new Block(variable.name(), variable.type(), size, Block.Origin.LOCAL));
    }
    memory.revive(blocks.element());
    return blocks.pop();
  }

  void giveBack(Function.Storage variable, Block block) {
    if (spare == null || block.size != variable.type().size()) {
      memory.free(block);
      return;
    }
    memory.retire(block);
    block.clear();
    spare.computeIfAbsent(variable, key -> new ArrayDeque<>()).push(block);
  }
}
