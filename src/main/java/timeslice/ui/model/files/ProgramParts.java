package timeslice.ui.model.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import timeslice.scenario.Libraries;
import timeslice.scenario.check.ProgramSpec;
import timeslice.scenario.file.FileBytes;
import timeslice.simulation.load.ProgramFiles;
import timeslice.ui.model.document.Document;
import timeslice.ui.model.document.EditedFile;
import timeslice.ui.model.document.StoredSource;

/**
 * The files that a copy of a program needs. They are found by the look of the text, since a program
 * with a mistake must be copied whole too.
 *
 * @param main the file that has main, or else the first
 * @param files the C files and the headers
 * @param data what the code or the arguments name in the folder that fopen reads
 */
record ProgramParts(
    EditedFile main, List<EditedFile> files, List<Inclusion> inclusions, List<Path> data) {
  private static final Pattern MAIN = Pattern.compile("(?m)^[\\w\\h]*\\bmain\\s*\\(");
  private static final Pattern INCLUDE =
      Pattern.compile("(?m)^\\h*#\\h*include\\h*([\"<])([^\">\\n]+)");
  private static final Pattern STRING = Pattern.compile("(?=\"([^\"\\\\\\n]{1,255})\")");

  /** An #include, and the header that it leads to. */
  record Inclusion(Path from, String name, boolean quoted, Path header) {}

  /** Null if none of the program's files is there. */
  static @Nullable ProgramParts of(Document document) {
    ProgramSpec spec = document.scenario().program();
    Map<Path, EditedFile> known = new LinkedHashMap<>();
    document.work().files().stream()
        .filter(code -> code.changed() || code.source().failure().isEmpty())
        .filter(
            code ->
                code.source().file() != null
                    || document.names(code)
                    || FileNames.has(code.path(), "h"))
        .forEach(code -> known.put(code.path(), code));
    List<EditedFile> named =
        spec.files().stream()
            .flatMap(name -> Stream.ofNullable(known.get(document.pathOf(name))))
            .toList();
    if (named.isEmpty()) {
      return null;
    }
    EditedFile main =
        named.stream()
            .filter(code -> MAIN.matcher(code.text()).find())
            .findFirst()
            .orElse(named.get(0));
    List<EditedFile> files = new ArrayList<>(known.values());
    List<Inclusion> inclusions = addHeaders(files, spec, document.base());
    Path folder = dataFolder(document.base(), named.get(0).path(), main.path());
    return new ProgramParts(main, files, inclusions, data(files, spec, folder));
  }

  private static List<Inclusion> addHeaders(List<EditedFile> files, ProgramSpec spec, Path base) {
    ProgramFiles finder =
        new ProgramFiles(
                spec,
                base,
                files.stream().collect(Collectors.toMap(EditedFile::path, EditedFile::text)))
            .withShortNames();
    List<Inclusion> inclusions = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      EditedFile from = files.get(i);
      for (MatchResult line : INCLUDE.matcher(from.text()).results().toList()) {
        boolean quoted = line.group(1).equals("\"");
        String name = line.group(2);
        Path header = finder.header(from.path(), name, quoted);
        if (header != null) {
          inclusions.add(new Inclusion(from.path(), name, quoted, header));
          if (files.stream().noneMatch(code -> code.path().equals(header))) {
            files.add(new EditedFile(header, StoredSource.read(header)));
          }
        }
      }
    }
    return inclusions;
  }

  /** The folder that fopen reads. */
  static Path dataFolder(Path scenario, Path first, Path main) {
    return FileNames.folderOf(ProgramFiles.sourceBesideData(scenario, first, main));
  }

  private static List<Path> data(List<EditedFile> files, ProgramSpec spec, Path folder) {
    Stream<String> strings =
        files.stream().flatMap(code -> STRING.matcher(code.text()).results()).map(s -> s.group(1));
    return Stream.concat(strings, spec.arguments().stream())
        .distinct()
        .map(name -> Libraries.beside(folder.resolve("any"), name).normalize())
        .filter(path -> path.startsWith(folder) && FileBytes.existsAt(path))
        .filter(path -> files.stream().noneMatch(code -> code.path().equals(path)))
        .distinct()
        .toList();
  }
}
