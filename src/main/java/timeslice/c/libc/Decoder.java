package timeslice.c.libc;

import timeslice.c.lex.Literals;

/** Turns the bytes that threads print into text, even if a character comes in several parts. */
public final class Decoder {
  private static final int LONGEST_CHARACTER = 4;

  private String unfinished = "";

  /** Returns the characters that are now complete. */
  public String decode(String bytes) {
    String all = unfinished + bytes;
    int end = endOfWholeCharacters(all);
    unfinished = all.substring(end);
    return Literals.decode(all.substring(0, end));
  }

  /** In UTF-8, the leading ones of a character's first byte tell its length. */
  private static int endOfWholeCharacters(String bytes) {
    int length = bytes.length();
    for (int have = 1; have < LONGEST_CHARACTER && have <= length; have++) {
      int ones = Integer.numberOfLeadingZeros(~(bytes.charAt(length - have) << 24));
      if (ones != 1) {
        return ones > have && ones <= LONGEST_CHARACTER ? length - have : length;
      }
    }
    return length;
  }
}
