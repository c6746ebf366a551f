package io.ulsync.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.ulsync.oracle.text.Sha256;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/benchmarks/"))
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
        .layer("analysis")
        .definedBy("io.ulsync.analysis..")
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
        .whereLayer("analysis")
        .mayOnlyBeAccessedByLayers("cli")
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
  void formatsAndCommonDspKnowNoAirInterface() throws IOException {
    noClasses()
        .that()
        .resideInAnyPackage("io.ulsync.radio.dsp..", "io.ulsync.radio.format..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.ulsync.radio.tdscdma..")
        .check(PRODUCT);
    // The compiler copies a constant, such as the chip rate, so only the source shows its use.
    for (String name : List.of("radio.dsp", "radio.format")) {
      assertThat(packages().get(name))
          .isNotEmpty()
          .allSatisfy(
              file -> assertThat(file).content(StandardCharsets.UTF_8).doesNotContain("tdscdma"));
    }
  }

  @Test
  void theOracleHasNoIoAndNoFramework() {
    noClasses()
        .that()
        .resideInAPackage("io.ulsync.oracle..")
        .and()
        .doNotBelongToAnyOf(Sha256.class)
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
  void noPackagesFormACycle() {
    slices().matching("io.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void onlyOnePackageStartsPrograms() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.ulsync.drivers.process")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ProcessBuilder.class)
        .check(PRODUCT);
  }

  /** The source files of each package of the product, package-info.java included. */
  private static Map<String, List<Path>> packages() throws IOException {
    Map<String, List<Path>> packages = new TreeMap<>();
    for (String module :
        List.of("oracle", "emulator", "drivers", "radio", "reports", "steps", "analysis", "cli")) {
      Path root = Path.of("..", module, "src/main/java/io/ulsync");
      try (Stream<Path> files = Files.walk(root)) {
        files
            .filter(Files::isRegularFile)
            .forEach(
                file ->
                    packages
                        .computeIfAbsent(
                            root.relativize(file.getParent())
                                .toString()
                                .replace(File.separatorChar, '.'),
                            name -> new ArrayList<>())
                        .add(file));
      }
    }
    return packages;
  }

  @Test
  void everyPackageIsSmallAndSaysItsJob() throws IOException {
    for (List<Path> files : packages().values()) {
      assertThat(files).hasSizeLessThanOrEqualTo(25);
      assertThat(files.get(0).resolveSibling("package-info.java"))
          .content(StandardCharsets.UTF_8)
          .startsWith("/**");
    }
  }

  @Test
  void noTwoTypesShareAName() throws IOException {
    assertThat(
            packages().values().stream()
                .flatMap(List::stream)
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.equals("package-info.java")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theManualListsEveryPackage() throws IOException {
    String page = Files.readString(Path.of("../docs/architecture.md"));
    String tables = page.substring(page.indexOf("## Packages"), page.indexOf("## Decisions"));
    assertThat(
            Pattern.compile("`([a-z]+(\\.[a-z]+)*)`")
                .matcher(tables)
                .results()
                .map(match -> match.group(1)))
        .containsExactlyInAnyOrderElementsOf(packages().keySet());
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .isNotEmpty()
        .allMatch(pkg -> pkg.isAnnotatedWith(NullMarked.class));
  }
}
