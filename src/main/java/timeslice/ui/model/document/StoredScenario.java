package timeslice.ui.model.document;

import java.nio.file.Path;
import timeslice.scenario.json.ScenarioFile;
import timeslice.scenario.problem.BadFile;

/**
 * The scenario's file.
 *
 * @param parsed what it held when it was last read or saved
 * @param loaded the fingerprint of the bytes that the user's draft comes from; empty if of none
 */
public record StoredScenario(Path file, ScenarioFile.Parsed parsed, String loaded) {
  public StoredScenario(Path file, ScenarioFile.Parsed parsed) {
    this(file, parsed, parsed.original().fingerprint());
  }

  public static StoredScenario read(Path file) throws BadFile {
    return new StoredScenario(file.toAbsolutePath(), ScenarioFile.read(file));
  }

  public StoredScenario loadedAs(String fingerprint) {
    return new StoredScenario(file, parsed, fingerprint);
  }
}
