package timeslice.scenario.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import timeslice.scenario.problem.BadFile;
import timeslice.scenario.problem.Place;

/**
 * The Unicode encoding that the first bytes of a file point to.
 *
 * @param start where the text starts, after any byte-order mark
 */
public record Unicode(Charset charset, int start) {
  public static final String UNKNOWN_ENCODING =
      "the encoding of this character is not known; save the file as UTF-8";

  /**
   * With no mark, the zero bytes show the encoding, since the file starts with an ASCII character.
   */
  public static Unicode of(byte[] bytes) {
    int head = 0;
    for (int i = 0; i < 4; i++) {
      head = (head << 8) | (i < bytes.length ? bytes[i] & 0xFF : 0xFF);
    }
    Charset charset = charsetOf(head);
    byte[] mark = markOf(charset);
    int length = Math.min(mark.length, bytes.length);
    return new Unicode(charset, Arrays.equals(mark, Arrays.copyOf(bytes, length)) ? length : 0);
  }

  private static Charset charsetOf(int head) {
    int firstTwo = head >>> 16;
    if (firstTwo == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (firstTwo == 0xFFFE || (firstTwo & 0xFF) == 0) {
      return (head & 0xFFFF) == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    return firstTwo == 0xFEFF || firstTwo <= 0xFF ? UTF_16BE : UTF_8;
  }

  /** The byte-order mark. Before text in a legacy encoding, it can only have been UTF-8's. */
  static byte[] markOf(Charset charset) {
    return "\uFEFF".getBytes(charset.name().startsWith("UTF") ? charset : UTF_8);
  }

  public boolean isUtf8() {
    return charset.equals(UTF_8);
  }

  /**
   * The UTF-16 or UTF-32 text after the mark. A broken character is refused with its place, but
   * half of one at the very end is left out, so that the file is seen to be cut off.
   */
  public String decode(String file, byte[] bytes) throws BadFile {
    ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
    CharBuffer out = CharBuffer.allocate(bytes.length / 2);
    boolean broken = charset.newDecoder().decode(in, out, false).isError();
    String text = out.flip().toString();
    if (broken) {
      throw new BadFile(file, Place.after(text), UNKNOWN_ENCODING);
    }
    return text;
  }
}
