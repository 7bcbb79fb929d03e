package timeslice.simulation.load.make;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * How one target, or the targets of one pattern, are made.
 *
 * @param orderOnly the prerequisites after |, which $^ leaves out
 * @param recipe its lines, which are not expanded yet
 * @param stem what the pattern's % stood for
 */
record MakeRule(
    String target,
    List<String> prerequisites,
    List<String> orderOnly,
    List<String> recipe,
    String stem) {
  /** The rule with the stem in place of each %. The folder goes before each such name. */
  MakeRule filled(String name, String folder, String found) {
    UnaryOperator<String> fill =
        each -> Wildcards.plain(each.contains("%") ? folder + Wildcards.fill(each, found) : each);
    return new MakeRule(
        name,
        prerequisites.stream().map(fill).toList(),
        orderOnly.stream().map(fill).toList(),
        recipe,
        folder + found);
  }

  /** The rule with another's prerequisites after its own. */
  MakeRule followedBy(MakeRule other) {
    return new MakeRule(
        target,
        Stream.concat(prerequisites.stream(), other.prerequisites.stream()).toList(),
        Stream.concat(orderOnly.stream(), other.orderOnly.stream()).toList(),
        recipe,
        stem);
  }
}
