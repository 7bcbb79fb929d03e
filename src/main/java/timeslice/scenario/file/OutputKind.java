package timeslice.scenario.file;

import java.io.IOException;
import java.io.InputStream;

/**
 * A kind of file that Timeslice writes.
 *
 * @param refusal what a message says of any other file, as in "is not a PNG picture"
 */
public record OutputKind(String refusal, Recogniser recogniser) {
  /** Tells an earlier output of this kind from a file that the user wrote or changed. */
  @FunctionalInterface
  public interface Recogniser {
    /** The file may be huge, so read no more of it than is needed. */
    boolean recognises(InputStream file) throws IOException;
  }

  /** A kind with a name such as "a trace". */
  public static OutputKind of(String name, Recogniser recogniser) {
    return new OutputKind("is not " + name + " as Timeslice writes it", recogniser);
  }
}
