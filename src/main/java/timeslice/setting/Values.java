package timeslice.setting;

import java.util.List;
import java.util.stream.Stream;
import timeslice.text.Text;
import timeslice.text.Time;

/**
 * The values that a key accepts.
 *
 * @param isTime whether its numbers are typed in ms with up to three decimals; the range is then in
 *     {@link Time} units
 * @param words a description of the values, to follow "must be" in a message
 * @param endless a word that may replace a number, such as "none"; empty if there is no such word
 */
public record Values(
    Kind kind,
    long least,
    long most,
    boolean isTime,
    String words,
    String endless,
    List<Choice> choices) {
  /** The sort of value that a key holds. */
  public enum Kind {
    TEXT,
    CHOICE,
    FLAG,
    NUMBER,
    LIST,
    /** A list of texts, typed like the words of a shell command. */
    WORDS
  }

  /** A value as it is saved, its label in a form, and its other accepted spellings. */
  public record Choice(String value, String label, String others) {}

  private static final long LONGEST = 1_000_000_000_000L;

  static final Values TEXT = oneOf(Kind.TEXT, "text in double quotes");
  static final Values WORDS = oneOf(Kind.WORDS, "text in double quotes, or a list of such texts");
  static final Values FLAG =
      oneOf(
          Kind.FLAG,
          "true or false",
          new Choice("true", "", "yes on 1"),
          new Choice("false", "", "no off 0"));
  static final Values TIME = time(0, "a number of ms from 0 to 10^12, with at most three decimals");
  static final Values DURATION =
      time(1, "a number of ms above 0 and up to 10^12, with at most three decimals");
  static final Values COUNT = between(1, LONGEST, "a whole number from 1 to 10^12");

  private static Values time(long least, String words) {
    return new Values(Kind.NUMBER, least, LONGEST * Time.MS, true, words, "", List.of());
  }

  static Values between(long least, long most) {
    return between(least, most, "a whole number from " + least + " to " + most);
  }

  static Values between(long least, long most, String words) {
    return new Values(Kind.NUMBER, least, most, false, words, "", List.of());
  }

  static Values oneOf(Kind kind, String words, Choice... choices) {
    return new Values(kind, 0, 0, false, words, "", List.of(choices));
  }

  /** Accepts these values. The label of each is the value with a capital first letter. */
  static Values oneOf(String... values) {
    List<String> quoted = Stream.of(values).map(value -> '"' + value + '"').toList();
    int last = values.length - 1;
    String words = String.join(", ", quoted.subList(0, last)) + " or " + quoted.get(last);
    Stream<Choice> choices =
        Stream.of(values).map(value -> new Choice(value, Text.capitalised(value), ""));
    return oneOf(Kind.CHOICE, words, choices.toArray(Choice[]::new));
  }

  Values or(String word) {
    return new Values(kind, least, most, isTime, words, word, choices);
  }

  Values list() {
    return new Values(Kind.LIST, least, most, isTime, words, endless, choices);
  }

  public boolean contains(long number) {
    return least <= number && number <= most;
  }
}
