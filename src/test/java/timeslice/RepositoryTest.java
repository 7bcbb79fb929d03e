package timeslice;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The project's own text files have no conflict markers, and the manual has no broken links. */
class RepositoryTest {
  /** A line of seven = alone may underline a heading, and a conflict has the other markers too. */
  private static final Pattern MARKER = Pattern.compile("(?m)^(<{7}|>{7}|\\|{7})( |$)");

  /** An inline link or picture, a link's definition, or an attribute of HTML. */
  private static final Pattern LINK =
      Pattern.compile("(?m)(?:]\\(\\s*<?|^\\[[^]^]+]: +<?|\\b(?:src|href)=\")([^\\s)>\"]+)");

  private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.*?)[ #]*$");

  @Test
  void noTextFileHasAConflictMarker() throws Exception {
    List<Path> files = trackedFiles();
    assertThat(files).contains(Path.of("pom.xml"));
    List<Path> marked = new ArrayList<>();
    for (Path file : files) {
      String text = Files.isRegularFile(file) ? Files.readString(file, ISO_8859_1) : "";
      if (text.indexOf(0) < 0 && MARKER.matcher(text).find()) {
        marked.add(file);
      }
    }
    assertThat(marked).isEmpty();
  }

  @Test
  void everyLinkInTheManualLeadsSomewhere() throws IOException {
    List<String> broken = brokenLinks(Path.of("README.md"));
    try (Stream<Path> files = Files.walk(Path.of("docs"))) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        broken.addAll(brokenLinks(page));
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void aMissingFilePictureOrAnchorIsFound(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("a.md");
    Files.writeString(
        page,
        """
        # The `c` room, again
        # The `c` room, again
        [good](#the-c-room-again) [good](a.md#the-c-room-again-1) [far](https://example.org) `f[0](x)`
        [bad](b.md) ![bad](b.png) [bad](a.md#code) <img src="c.png">
        ```
        # code
        ```
        [name]: d.md
        """);
    assertThat(brokenLinks(page))
        .map(link -> link.substring((page + ": ").length()))
        .containsExactly("b.md", "b.png", "a.md#code", "c.png", "d.md");
  }

  /** Without git, as in a source archive, these are all files but the build's. */
  private static List<Path> trackedFiles() throws IOException, InterruptedException {
    try {
      Process git = new ProcessBuilder("git", "ls-files", "-z").start();
      String names = new String(git.getInputStream().readAllBytes(), UTF_8);
      if (git.waitFor() == 0 && !names.isEmpty()) {
        return Stream.of(names.split("\0")).map(Path::of).toList();
      }
    } catch (IOException e) {
      // Git is not installed.
    }
    try (Stream<Path> files = Files.walk(Path.of(""))) {
      return files.filter(file -> !file.startsWith("target") && !file.startsWith(".git")).toList();
    }
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    String text = withoutCodeBlocks(page).replaceAll("`[^`\n]*`", "");
    for (String link : LINK.matcher(text).results().map(found -> found.group(1)).toList()) {
      if (link.matches("[a-z]+:.*")) {
        continue;
      }
      String[] parts = URLDecoder.decode(link.replace("+", "%2B"), UTF_8).split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      boolean hasAnchor = parts.length == 2 && target.toString().endsWith(".md");
      if (!Files.exists(target) || (hasAnchor && !anchors(target).contains(parts[1]))) {
        broken.add(page + ": " + link);
      }
    }
    return broken;
  }

  /** The names that GitHub gives the page's headings. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (String heading :
        HEADING.matcher(withoutCodeBlocks(page)).results().map(found -> found.group(1)).toList()) {
      String base =
          heading
              .toLowerCase(Locale.ROOT)
              .replaceAll("]\\(.*?\\)|[^\\p{L}\\d_ -]", "")
              .replace(' ', '-');
      String anchor = base;
      for (int n = 1; !anchors.add(anchor); n++) {
        anchor = base + "-" + n;
      }
    }
    return anchors;
  }

  private static String withoutCodeBlocks(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?ms)^ *```.*?^ *```", "");
  }
}
