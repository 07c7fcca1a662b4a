package org.drrim;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each package uses only the ones before it. The last is org.drrim. */
  private static final List<String> ORDER =
      Stream.concat(
              Stream.of(
                      """
      text math lp table time
      format.source format.sheet format.matlab format.matpower
      format.equipment format.pandapower format.simbench format.matgas format
      system system.read settings result draft powerflow uncertainty uncertainty.adversary
      program device device.generator device.store device.constraint network outage model study
      solve.plan solve.recourse solve.search solve.master solve.affine solve.proof solve
      analysis tabulate operate attack attack.budget run report.parts report disk init task"""
                          .split("\\s+"))
                  .map(name -> "org.drrim." + name),
              Stream.of("org.drrim"))
          .toList();

  private static final Set<String> API = Set.of("org.drrim", "org.drrim.result");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.drrim");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    List<String> backwards = new ArrayList<>();
    for (JavaClass user : CLASSES) {
      assertThat(rank(user))
          .as("the place of %s in the order", user.getPackageName())
          .isNotNegative();
      user.getDirectDependenciesFromSelf().stream()
          .filter(use -> isOurs(use.getTargetClass()) && rank(use.getTargetClass()) > rank(user))
          .forEach(use -> backwards.add(use.getDescription()));
    }
    assertThat(backwards).isEmpty();
  }

  @Test
  void eachPackageSaysItsJob() throws IOException {
    for (String name : ORDER) {
      assertThat(
              Files.readString(
                  Path.of("src/main/java", name.replace('.', '/'), "package-info.java")))
          .as(name)
          .startsWith("/**")
          .contains("@NullMarked");
    }
  }

  @Test
  void theRootPackageHoldsTheApiAlone() {
    assertThat(CLASSES)
        .filteredOn(
            type ->
                type.getPackageName().equals("org.drrim")
                    && type.isTopLevelClass()
                    && !type.getSimpleName().equals("package-info"))
        .isNotEmpty()
        .allMatch(type -> type.getModifiers().contains(JavaModifier.PUBLIC));
  }

  @Test
  void onlyLpKnowsASolver() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.drrim.lp..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.ojalgo.optimisation..", "com.google.ortools..", "com.sun.jna..")
        .check(CLASSES);
  }

  @Test
  void theApiShowsNoInternalType() {
    List<String> shown =
        CLASSES.stream()
            .filter(type -> API.contains(type.getPackageName()))
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(ArchitectureTest::typesInSignatures)
            .map(type -> type.getBaseComponentType())
            .filter(type -> !type.getPackageName().startsWith("java."))
            .filter(
                type ->
                    !API.contains(type.getPackageName())
                        || !type.getModifiers().contains(JavaModifier.PUBLIC))
            .map(JavaClass::getName)
            .toList();
    assertThat(shown).isEmpty();
  }

  private static Stream<JavaClass> typesInSignatures(JavaClass type) {
    return Stream.concat(
        type.getRawInterfaces().stream(),
        type.getMembers().stream()
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream()));
  }

  private static boolean isOurs(JavaClass type) {
    return type.getPackageName().startsWith("org.drrim");
  }

  private static int rank(JavaClass type) {
    return ORDER.indexOf(type.getBaseComponentType().getPackageName());
  }
}
