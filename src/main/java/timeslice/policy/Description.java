package timeslice.policy;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import timeslice.kernel.Policy;
import timeslice.setting.Key;

/** What the file, the form and the help know about a policy. Each policy's class has one. */
final class Description {
  final String title;
  final String summary;
  final Function<Settings, Policy> maker;
  final Set<Key> keys = EnumSet.noneOf(Key.class);
  final Map<Key, String> defaults = new EnumMap<>(Key.class);
  Set<PolicyKind.Trait> traits = Set.of();
  Function<Settings, List<String>> rules =
      settings -> List.of("There is no quantum, and nothing is preempted.");

  Description(String title, String summary, Function<Settings, Policy> maker) {
    this.title = title;
    this.summary = summary;
    this.maker = maker;
  }

  /** A key that is listed here has no effect under the policies that do not list it. */
  Description uses(Key... own) {
    keys.addAll(List.of(own));
    return this;
  }

  Description byDefault(Key key, String value) {
    defaults.put(key, value);
    return this;
  }

  Description with(PolicyKind.Trait... own) {
    traits = Set.of(own);
    return this;
  }

  /** Its rules in sentences, with a scenario's numbers. */
  Description rules(Function<Settings, List<String>> sentences) {
    rules = sentences;
    return this;
  }
}
