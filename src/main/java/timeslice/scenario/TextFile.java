package timeslice.scenario;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The text of a file, and what it takes to save it in the form in which it came.
 *
 * @param text with "\n" at the end of its lines
 * @param bom whether the file starts with a byte-order mark
 * @param lineEnding the one that most of the file's lines have
 */
public record TextFile(String text, Charset charset, boolean bom, String lineEnding) {
  public TextFile {
    text = Text.withNewlines(text);
  }

  /** A new file, in UTF-8. */
  public static TextFile of(String text) {
    return new TextFile(text, StandardCharsets.UTF_8, false, "\n");
  }

  /** Reads a C file in whichever encoding it has. */
  public static TextFile readLibrary(Path path) throws BadFile {
    byte[] bytes = InputFile.read(path, FileLimits.LIBRARY_MEGABYTES);
    Unicode unicode = Unicode.of(bytes);
    Charset charset = unicode.charset();
    String text;
    if (unicode.isUtf8()) {
      byte[] body = Arrays.copyOfRange(bytes, unicode.start(), bytes.length);
      charset = LegacyEncodings.fits(charset, body) ? charset : LegacyEncodings.guess(body);
      text = LegacyEncodings.decode(body, charset);
    } else {
      text = unicode.decode(path.toString(), bytes);
    }
    return new TextFile(text, charset, unicode.start() > 0, commonestEnding(text));
  }

  public TextFile withText(String text) {
    return new TextFile(text, charset, bom, lineEnding);
  }

  /** The bytes to save: in the file's encoding, or in UTF-8 if that cannot hold the text. */
  public byte[] bytes() {
    String lines = text.replace("\n", lineEnding);
    byte[] body = LegacyEncodings.encode(lines, charset);
    boolean fits = LegacyEncodings.decode(body, charset).equals(lines);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (bom) {
      bytes.writeBytes(Unicode.markOf(fits ? charset : StandardCharsets.UTF_8));
    }
    bytes.writeBytes(fits ? body : lines.getBytes(StandardCharsets.UTF_8));
    return bytes.toByteArray();
  }

  private static String commonestEnding(String text) {
    int both = count(text, "\r\n");
    int feeds = count(text, "\n") - both;
    int returns = count(text, "\r") - both;
    if (feeds >= both && feeds >= returns) {
      return "\n";
    }
    return both >= returns ? "\r\n" : "\r";
  }

  private static int count(String text, String ending) {
    return (text.length() - text.replace(ending, "").length()) / ending.length();
  }
}
