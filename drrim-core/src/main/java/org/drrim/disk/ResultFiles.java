package org.drrim.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.drrim.report.BriefPage;
import org.drrim.report.LatexTable;
import org.drrim.report.ReportPage;
import org.drrim.report.ResultWorkbook;
import org.drrim.text.JsonFormat;

/** The files in a study's folder of results. Its result.json tells which they are. */
public final class ResultFiles {
  public static final String RESULT = "result.json";
  public static final String NETWORK = "network.json";
  public static final String TIMINGS = "timings.json";
  public static final String SUMMARY = "summary.csv";

  private ResultFiles() {}

  public static String table(String caseName, String table) {
    return caseName + "/" + table + ".csv";
  }

  /** In the order in which they are written. None unless the folder has its own study's result. */
  public static List<String> in(Path folder) {
    Map<?, ?> json;
    try {
      json = JsonFormat.read(Files.readAllBytes(folder.resolve(RESULT)));
    } catch (IOException missingOrDamaged) {
      return List.of();
    }
    if (!String.valueOf(folder.getFileName()).equals(json.get("study"))) {
      return List.of();
    }
    List<String> names = new ArrayList<>(List.of(ResultWorkbook.FILE, ReportPage.FILE));
    for (Object each : JsonFormat.items(json.get("cases"))) {
      Map<?, ?> solved = JsonFormat.entries(each);
      JsonFormat.items(solved.get("tables"))
          .forEach(
              table -> names.add(table(String.valueOf(solved.get("name")), String.valueOf(table))));
    }
    // The results of earlier releases lack these.
    Stream.of(BriefPage.FILE, LatexTable.FILE)
        .filter(name -> Files.exists(folder.resolve(name)))
        .forEach(names::add);
    names.addAll(List.of(SUMMARY, NETWORK, TIMINGS, RESULT));
    return names.stream().filter(Folders::staysInside).toList();
  }
}
