import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.drrim.ExportFormat;
import org.drrim.SolveOptions;
import org.drrim.Study;
import org.drrim.StudyProject;
import org.drrim.result.CaseResult;
import org.drrim.result.Comparison;
import org.drrim.result.Metric;
import org.drrim.result.Provenance;
import org.drrim.result.ResultJson;
import org.drrim.result.StudyResult;
import org.drrim.result.Tolerance;

/** A user's program. It takes a project's folder, and one to write into. */
public class Margins {
  public static void main(String[] folders) throws Exception {
    Path sources = Path.of(folders[0], "src/main/drrim");
    SolveOptions options = SolveOptions.defaults().threads(1).cache(Path.of(folders[1] + "-cache"));
    Study study = Study.load(sources.resolve("example.study.yaml")).select("grid").with("gap", 1e-6);
    for (String policy : List.of("report", "prevent")) {
      CaseResult result = study.with("hiddenOverloads", policy).solve(options).cases().get(0);
      System.out.printf(Locale.ROOT, "%s costs %.1f%n", policy, result.metric(Metric.TOTAL_COST).orElseThrow());
      System.out.println(result.table("injections").orElseThrow().columns().get(2).header());
    }

    StudyProject project = StudyProject.of(sources, Path.of(folders[1])).select("", "deterministic");
    project.notices(System.out::println).solve(options);
    Path baseline = Path.of(folders[0], "baseline");
    List<Tolerance> loose = List.of(new Tolerance("*", 0.001, 1e-6));
    System.out.println("as the baseline: " + project.compare(baseline, loose).passed());
    Path export = Path.of(folders[1] + "-export");
    project.export(export, Set.of(ExportFormat.MATPOWER), "2", options);
    System.out.println(Files.exists(export.resolve("example/matpower/deterministic/period_2.m")));

    StudyResult stored = ResultJson.read(Files.readAllBytes(baseline.resolve("example/result.json")));
    Provenance from = stored.provenance();
    Provenance renamed =
        new Provenance("other", from.solverVersions(), from.inputDigest(), from.inputs(), from.project(), from.revision());
    Comparison fewer =
        Comparison.of(stored, new StudyResult("example", "", renamed, List.of(), stored.cases().subList(0, 2)), loose);
    fewer.table().forEach(System.out::println);
    fewer.causes().forEach(System.out::println);
    fewer.drift().forEach(System.out::println);
  }
}
