package timeslice.c.list;

import static java.util.Objects.requireNonNull;

import java.util.regex.Pattern;
import timeslice.c.machine.Block;
import timeslice.c.machine.Memory;
import timeslice.c.machine.Value;
import timeslice.c.type.Address;
import timeslice.c.type.Kind;
import timeslice.c.type.Type;

/** Names a node by its most telling member: a name or another text, an id, or a number. */
final class NodeLabel {
  private static final int LONGEST = 20;
  private static final Pattern NAME = Pattern.compile("(?i)name|label|title");
  private static final Pattern ID = Pattern.compile("(?i)id$|^id|key");
  private static final Pattern CONTENT = Pattern.compile("(?i)val|data|item|num");

  private final Memory memory;
  private String best = "";
  private int bestScore;

  private NodeLabel(Memory memory) {
    this.memory = memory;
  }

  static String of(Memory memory, NodeType type, long address) {
    Block block = requireNonNull(memory.find(address));
    NodeLabel label = new NodeLabel(memory);
    label.search(Value.at(memory, "", type.type(), address), type, 0);
    Type outer = block.type.isArray() ? block.type.target() : block.type;
    if (label.bestScore == 0 && outer.isStruct() && outer.size() > 0) {
      // The links may be a member of a larger struct.
      long start = address - Address.offset(address) % outer.size();
      label.search(Value.at(memory, "", outer, start), type, 0);
    }
    if (label.bestScore == 0) {
      return block.origin == Block.Origin.HEAP
          ? "0x" + Long.toHexString(address)
          : block.nameAt(Address.offset(address), type.type().size());
    }
    return label.best.length() > LONGEST ? label.best.substring(0, LONGEST) + "…" : label.best;
  }

  private void search(Value struct, NodeType node, int depth) {
    for (Value member : struct.parts()) {
      Type type = member.cType();
      String name = member.name();
      if ((type.isPointer() || type.isArray()) && type.target().kind() == Kind.CHAR) {
        String text = member.text();
        if (text.startsWith("\"") && text.length() > 2) {
          offer(
              text.substring(1, text.lastIndexOf('"')),
              NAME.matcher(name).find() ? 50 : text.length() > 3 ? 45 : 30,
              depth);
        }
      } else if (type.isNumber()) {
        offer(
            name + " " + member.text(),
            ID.matcher(name).find() ? 40 : CONTENT.matcher(name).find() ? 20 : 10,
            depth);
      } else if (depth == 0) {
        searchInside(member, node);
      }
    }
  }

  /** A node often holds only a pointer to the real thing, which may be a void pointer. */
  private void searchInside(Value member, NodeType node) {
    Type type = member.cType();
    long address = type.isPointer() ? member.bits() : member.address();
    Block block = memory.find(address);
    if (type.isPointer() && block != null) {
      Type whole = block.type.isArray() ? block.type.target() : block.type;
      type = type.target().isVoid() && address == block.address() ? whole : type.target();
    }
    if (block != null
        && block.isAlive()
        && type.isStruct()
        && !type.struct().name().equals(node.name())
        && !type.struct().name().contains("ucontext")) {
      search(Value.at(memory, "", type, address), node, 1);
    }
  }

  private void offer(String text, int score, int depth) {
    if (score - depth > bestScore) {
      bestScore = score - depth;
      best = text;
    }
  }
}
