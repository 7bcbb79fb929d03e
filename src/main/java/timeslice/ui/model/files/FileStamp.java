package timeslice.ui.model.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.file.FileBytes;

/** Enough about a file to notice that another program has changed it. */
record FileStamp(@Nullable Path file, @Nullable FileTime modified, long size) {
  static FileStamp of(@Nullable Path file) {
    try {
      return file == null || !FileBytes.existsAt(file)
          ? new FileStamp(file, null, 0)
          : new FileStamp(file, Files.getLastModifiedTime(file), Files.size(file));
    } catch (IOException e) {
      return new FileStamp(file, null, 0);
    }
  }

  boolean exists() {
    return modified != null;
  }
}
