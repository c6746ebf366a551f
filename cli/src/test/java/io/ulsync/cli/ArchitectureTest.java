package io.ulsync.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.ulsync");

  @Test
  void modulesUseOnlyThoseBelowThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("oracle")
        .definedBy("io.ulsync.oracle..")
        .layer("emulator")
        .definedBy("io.ulsync.emulator..")
        .layer("drivers")
        .definedBy("io.ulsync.drivers..")
        .layer("radio")
        .definedBy("io.ulsync.radio..")
        .layer("reports")
        .definedBy("io.ulsync.reports..")
        .layer("steps")
        .definedBy("io.ulsync.steps..")
        .layer("cli")
        .definedBy("io.ulsync.cli..")
        .whereLayer("oracle")
        .mayNotAccessAnyLayer()
        .whereLayer("emulator")
        .mayNotAccessAnyLayer()
        .whereLayer("drivers")
        .mayOnlyAccessLayers("oracle", "emulator")
        .whereLayer("radio")
        .mayOnlyAccessLayers("oracle")
        .whereLayer("reports")
        .mayOnlyAccessLayers("oracle")
        .whereLayer("steps")
        .mayOnlyAccessLayers("oracle", "drivers", "radio", "reports")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(PRODUCT);
  }

  @Test
  void ofTheDriversOnlyTheBenchKnowsTheEmulator() {
    noClasses()
        .that()
        .resideInAPackage("io.ulsync.drivers..")
        .and()
        .resideOutsideOfPackage("io.ulsync.drivers.bench")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.ulsync.emulator..")
        .check(PRODUCT);
  }

  @Test
  void theOracleHasNoIoAndNoFramework() {
    noClasses()
        .that()
        .resideInAPackage("io.ulsync.oracle..")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages(
            "io.ulsync.oracle..", "java.lang..", "java.util..", "java.math..", "org.jspecify..", "")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackage("io.ulsync.oracle..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.ulsync.oracle.internal..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheTcpLinkAndTheEmulatorOpenSockets() {
    noClasses()
        .that()
        .resideOutsideOfPackages("io.ulsync.drivers.link", "io.ulsync.emulator.serve")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(.*Socket|http\\..*|.*Connection)")
        .check(PRODUCT);
  }

  @Test
  void thePackagesOfStepsHaveNoCycle() {
    slices().matching("io.ulsync.steps.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .isNotEmpty()
        .allMatch(pkg -> pkg.isAnnotatedWith(NullMarked.class));
  }
}
