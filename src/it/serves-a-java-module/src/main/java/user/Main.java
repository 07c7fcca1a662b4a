package user;

import java.nio.file.Path;
import java.util.Set;
import org.drrim.AttackOptions;
import org.drrim.ExportFormat;
import org.drrim.SolveOptions;
import org.drrim.Study;
import org.drrim.StudyProject;

/** Reaches every library that the module requires. */
public final class Main {
  public static void main(String[] args) {
    StudyProject.init(Path.of("example"), SolveOptions.defaults());
    StudyProject project = StudyProject.of(Path.of("example/src/main/drrim"), Path.of("results"));
    project.attack(AttackOptions.defaults().securedMeters(0), SolveOptions.defaults());
    project.export(Path.of("export"), Set.of(ExportFormat.XLSX));
    System.out.println("Cases: " + Study.load(Path.of("export/example/example.study.json")).caseNames());
    Study.class.getModule().getDescriptor().exports().stream()
        .map(export -> "Exports " + export.source())
        .forEach(System.out::println);
  }
}
