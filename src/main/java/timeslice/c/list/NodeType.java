package timeslice.c.list;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import timeslice.c.type.Field;
import timeslice.c.type.Struct;
import timeslice.c.type.Type;

/**
 * A struct with a pointer to the next of its kind.
 *
 * @param link that pointer, with its offset from the start of the struct
 */
record NodeType(Type type, Field link) {
  private static final Pattern NEXT = Pattern.compile("(?i)next|nxt|succ|link|after|forw");
  private static final Pattern TREE = Pattern.compile("(?i)^(child|left|right)$");
  private static final Pattern OTHER =
      Pattern.compile("(?i)prev|pred|back|before|parent|join|owner|creator");

  /** Null unless the type is a list's node. A tree's node is not. */
  static @Nullable NodeType of(Type type) {
    if (!type.isStruct()) {
      return null;
    }
    List<Field> links = new ArrayList<>();
    collect(type.struct(), type.struct(), "", 0, links);
    if (links.stream().anyMatch(link -> TREE.matcher(link.name()).find())) {
      return null;
    }
    links.removeIf(link -> OTHER.matcher(link.name()).find() || link.name().equals("uc_link"));
    return links.stream()
        .filter(link -> links.size() == 1 || NEXT.matcher(link.name()).find())
        .findFirst()
        .map(link -> new NodeType(type, link))
        .orElse(null);
  }

  /** The macros of sys/queue.h keep the links in an inner struct. */
  private static void collect(
      Struct node, Struct part, String path, int offset, List<Field> links) {
    for (Field field : part.fields()) {
      Type type = field.type();
      if (type.isPointer() && type.target().isStruct() && type.target().struct() == node) {
        links.add(new Field(path + field.name(), type, offset + field.offset(), 0, 0));
      } else if (type.isStruct()) {
        String inner = field.name().isEmpty() ? path : path + field.name() + ".";
        collect(node, type.struct(), inner, offset + field.offset(), links);
      }
    }
  }

  /** Each file has its own copy of a struct, so they are compared by name. */
  String name() {
    return type.struct().name();
  }
}
