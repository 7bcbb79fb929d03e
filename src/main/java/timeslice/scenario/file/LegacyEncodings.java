package timeslice.scenario.file;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Guesses the encoding of a C file that is not UTF-16 or UTF-32. The danger is that the second byte
 * of a Chinese or Japanese character may look like ASCII: a wrong guess either swallows a character
 * of the code, or leaves a stray backslash that joins the next line to a comment.
 */
final class LegacyEncodings {
  /** Stands in for such a backslash when no encoding fits; it is saved as the byte it was. */
  private static final String WIDE_BACKSLASH = "\uFF3C";

  private static final String AFTER_NON_ASCII = "(?<=[^\\x00-\\x7F])";
  private static final String AT_END_OF_LINE = "(?=[ \\t]*[\\r\\n])";

  /** An encoding of two bytes to a character, and the bytes that its everyday characters have. */
  private record Candidate(String name, int firstLead, int lastLead, int firstTrail) {
    boolean isEveryday(byte[] character) {
      int lead = character[0] & 0xFF;
      return character.length == 2
          && lead >= firstLead
          && lead <= lastLead
          && (character[1] & 0xFF) >= firstTrail;
    }
  }

  /** The first wins a tie: the course is taught in Taiwan. */
  private static final List<Candidate> CANDIDATES =
      List.of(
          new Candidate("Big5", 0xA1, 0xC6, 0x40),
          new Candidate("x-windows-950", 0xA1, 0xC6, 0x40),
          new Candidate("EUC-KR", 0xB0, 0xC8, 0xA1),
          new Candidate("GBK", 0xA1, 0xD7, 0xA1),
          new Candidate("Shift_JIS", 0x81, 0x98, 0x40),
          new Candidate("windows-31j", 0x81, 0x98, 0x40));

  private LegacyEncodings() {}

  /** Whether the bytes come back unchanged from text in this encoding. */
  private static boolean fits(Charset charset, byte[] bytes) {
    return Arrays.equals(new String(bytes, charset).getBytes(charset), bytes);
  }

  /** UTF-8, or else an encoding that fits and in which most of the text is everyday characters. */
  static Charset guess(byte[] bytes) {
    if (fits(StandardCharsets.UTF_8, bytes) || isMainlyUtf8(StrayBytes.decode(bytes))) {
      return StandardCharsets.UTF_8;
    }
    Charset best = western(bytes);
    double bestScore = 0.5;
    for (Candidate candidate : CANDIDATES) {
      if (Charset.isSupported(candidate.name())) {
        Charset charset = Charset.forName(candidate.name());
        double score = fits(charset, bytes) ? score(candidate, charset, bytes) : 0;
        if (score > bestScore) {
          best = charset;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** The code counts more than the comments, since only its strings are printed. */
  private static boolean isMainlyUtf8(String text) {
    BitSet comments = comments(text);
    int leadInAll = 0;
    int leadInCode = 0;
    boolean strayInCode = false;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      boolean stray = StrayBytes.isStray(text.charAt(i));
      int vote = stray ? -1 : text.charAt(i) >= 0x80 ? 1 : 0;
      leadInAll += vote;
      if (!comments.get(i)) {
        leadInCode += vote;
        strayInCode |= stray;
      }
    }
    // One character of another encoding may be good UTF-8 by chance.
    return leadInAll > 0 || (leadInCode > 1 && !strayInCode);
  }

  static String decode(byte[] bytes, Charset charset) {
    if (charset.equals(StandardCharsets.UTF_8)) {
      return StrayBytes.decode(bytes);
    }
    String text = new String(bytes, charset);
    return isWestern(charset)
        ? text.replaceAll(AFTER_NON_ASCII + "\\\\" + AT_END_OF_LINE, WIDE_BACKSLASH)
        : text;
  }

  static byte[] encode(String text, Charset charset) {
    if (charset.equals(StandardCharsets.UTF_8)) {
      return StrayBytes.encode(text);
    }
    return (isWestern(charset) ? text.replace(WIDE_BACKSLASH, "\\") : text).getBytes(charset);
  }

  /** Latin-1 fits any bytes. Windows-1252 has quotes and dashes in place of its control codes. */
  private static Charset western(byte[] bytes) {
    Charset windows = Charset.forName("windows-1252");
    boolean differs =
        !new String(bytes, windows).equals(new String(bytes, StandardCharsets.ISO_8859_1));
    return differs && fits(windows, bytes) ? windows : StandardCharsets.ISO_8859_1;
  }

  private static boolean isWestern(Charset charset) {
    return charset.equals(StandardCharsets.ISO_8859_1) || charset.name().equals("windows-1252");
  }

  /**
   * The share of common characters among the non-ASCII ones; 0 if decoding would damage the code.
   */
  private static double score(Candidate candidate, Charset charset, byte[] bytes) {
    String text = new String(bytes, charset);
    BitSet comments = comments(text);
    int all = 0;
    int everyday = 0;
    boolean hasWords = false;
    boolean swallowsCode = false;
    boolean hasAsciiTrail = false;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        byte[] character = text.substring(i, i + 1).getBytes(charset);
        all++;
        everyday += candidate.isEveryday(character) ? 1 : 0;
        hasWords |= i > 0 && text.charAt(i - 1) >= 0x80;
        boolean asciiTrail = character[character.length - 1] >= 0;
        hasAsciiTrail |= asciiTrail;
        swallowsCode |= asciiTrail && !comments.get(i);
      }
    }
    // Korean looks like common Big5, but in real Big5, two in five second bytes are ASCII.
    if (candidate.firstTrail() < 0x80 && all >= 10 && !hasAsciiTrail) {
      everyday--;
    }
    // A lone "character" in a string may well be Latin-1's degree sign and the C after it.
    return swallowsCode && !hasWords ? 0 : (double) everyday / all;
  }

  /** Which characters of C source are inside comments. */
  private static BitSet comments(String source) {
    String text = source.replace('\r', '\n');
    BitSet comments = new BitSet();
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      int end = at + 1;
      if (text.startsWith("//", at) || text.startsWith("/*", at)) {
        String closer = text.charAt(at + 1) == '/' ? "\n" : "*/";
        int found = text.indexOf(closer, at + 2);
        end = found < 0 ? text.length() : found + closer.length();
        comments.set(at, end);
      } else if (c == '"' || c == '\'') {
        while (end < text.length() && text.charAt(end) != c && text.charAt(end) != '\n') {
          end += text.charAt(end) == '\\' ? 2 : 1;
        }
        end++;
      }
      at = end;
    }
    return comments;
  }
}
