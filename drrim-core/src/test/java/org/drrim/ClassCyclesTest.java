package org.drrim;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ClassCyclesTest {
  private record Hen(Egg egg) {}

  private record Egg(Hen hen) {}

  @Test
  void noTwoFilesOfTheApiOrTheTasksNeedEachOther() {
    // A nested class counts as part of its file.
    freeOfCycles(type -> type.getName().replaceFirst("\\$.*", ""))
        .check(
            new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .withImportOption(
                    file -> file.matches(Pattern.compile(".*/org/drrim/(task/)?[^/]+")))
                .importPackages("org.drrim"));
  }

  @Test
  void theCheckSeesACycle() {
    ArchRule rule = freeOfCycles(JavaClass::getName);

    assertThatThrownBy(
            () -> rule.check(new ClassFileImporter().importClasses(Hen.class, Egg.class)))
        .hasMessageContaining("Cycle detected");
  }

  private static ArchRule freeOfCycles(Function<JavaClass, String> unit) {
    return slices()
        .assignedFrom(
            new SliceAssignment() {
              @Override
              public SliceIdentifier getIdentifierOf(JavaClass type) {
                return SliceIdentifier.of(unit.apply(type));
              }

              @Override
              public String getDescription() {
                return "classes";
              }
            })
        .should()
        .beFreeOfCycles();
  }
}
