package timeslice.homework.submission;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One student's project.
 *
 * @param name the path that the user gave, and then the way down to the project
 * @param given the folder or zip that the user named
 * @param folder where the project's files are now
 * @param zipped whether it came out of a zip
 * @param refusal why it cannot be checked, or null
 */
public record Submission(
    String name, Path given, Path folder, boolean zipped, @Nullable String refusal) {}
