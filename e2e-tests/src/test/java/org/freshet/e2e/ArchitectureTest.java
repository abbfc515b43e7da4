package org.freshet.e2e;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> SERVICES =
      packages(
          "ingest",
          "marginalfit",
          "copulainference",
          "riskmetrics",
          "partition",
          "simulation",
          "gateway");
  private static final List<String> LIBRARIES =
      packages("statistics", "messages", "formats", "hydrology");
  private static final List<String> ABOVE_SERVICES = packages("cli", "standalone");
  private static final List<String> PLATFORM =
      List.of(
          "org.freshet.messaging..",
          "org.freshet.access..",
          "org.apache.kafka..",
          "kafka..",
          "io.quarkus..",
          "io.smallrye..",
          "jakarta..",
          "org.eclipse.microprofile..");

  private static JavaClasses product;

  @BeforeAll
  static void importTheProduct() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    product =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.freshet");
  }

  private static List<String> packages(String... names) {
    return Stream.of(names).map(name -> "org.freshet." + name + "..").toList();
  }

  private static void forbid(List<String> from, List<String> to) {
    noClasses()
        .that()
        .resideInAnyPackage(from.toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to.toArray(String[]::new))
        .check(product);
  }

  @Test
  void noServiceDependsOnAnother() {
    for (String service : SERVICES) {
      forbid(List.of(service), SERVICES.stream().filter(other -> !other.equals(service)).toList());
    }
    forbid(SERVICES, ABOVE_SERVICES);
  }

  @Test
  void noPackageDependsOnItselfThroughOthers() {
    slices().matching("org.freshet.(**)").should().beFreeOfCycles().check(product);
  }

  @Test
  void sharedCodeKnowsNoService() {
    for (List<String> shared : List.of(LIBRARIES, packages("messaging", "access"))) {
      forbid(shared, SERVICES);
      forbid(shared, ABOVE_SERVICES);
    }
  }

  @Test
  void theLibrariesNeedNeitherKafkaNorQuarkusAndStatisticsNeedsNoJson() {
    forbid(LIBRARIES, PLATFORM);
    forbid(packages("statistics"), List.of("com.fasterxml..", "org.freshet.messages.."));
  }

  @Test
  void aLibrarysInternalsAreUsedByThatLibraryAlone() {
    for (String library : List.of("org.freshet.formats", "org.freshet.statistics")) {
      noClasses()
          .that()
          .resideOutsideOfPackage(library + "..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(library + "..internal*..")
          .check(product);
    }
  }

  @Test
  void theOfflineCommandsReachOnlyCoresThatAreFreeOfKafkaAndQuarkus() {
    noClasses()
        .that()
        .resideInAPackage("org.freshet.cli.*")
        .and()
        .resideOutsideOfPackages(
            "org.freshet.cli.main",
            "org.freshet.cli.serve",
            "org.freshet.cli.follow",
            "org.freshet.cli.operations")
        .should()
        .transitivelyDependOnClassesThat()
        .resideInAnyPackage(PLATFORM.toArray(String[]::new))
        .check(product);
  }
}
