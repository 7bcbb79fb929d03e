package timeslice;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayersTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("timeslice");

  @ParameterizedTest
  @CsvSource({
    "kernel, kernel",
    "policy, kernel",
    "c, kernel",
    "scenario, scenario",
    "simulation, kernel policy c scenario",
    "chart, kernel scenario simulation",
    "api, kernel scenario simulation",
    "cli, kernel c scenario simulation chart",
    "ui, kernel c scenario simulation chart"
  })
  void aPackageUsesOnlyThoseBelowIt(String layer, String below) {
    String[] allowed =
        Arrays.stream((layer + " " + below).split(" "))
            .map(name -> "timeslice." + name + "..")
            .toArray(String[]::new);
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAPackage("timeslice." + layer + "..")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("timeslice..")
                .and(JavaClass.Predicates.resideOutsideOfPackages(allowed)))
        .check(CLASSES);
  }

  @Test
  void onlyTheWindowKnowsJavaFx() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackage("timeslice.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    SlicesRuleDefinition.slices()
        .matching("timeslice.(**)")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }
}
