package org.drrim.disk;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    JsonNode json;
    try {
      json = JsonFormat.MAPPER.readTree(Files.readAllBytes(folder.resolve(RESULT)));
    } catch (IOException missingOrDamaged) {
      return List.of();
    }
    if (!json.path("study").asText().equals(String.valueOf(folder.getFileName()))) {
      return List.of();
    }
    List<String> names = new ArrayList<>(List.of(ResultWorkbook.FILE, ReportPage.FILE));
    for (JsonNode solved : json.path("cases")) {
      solved
          .path("tables")
          .forEach(table -> names.add(table(solved.path("name").asText(), table.asText())));
    }
    // The results of earlier releases lack these.
    Stream.of(BriefPage.FILE, LatexTable.FILE)
        .filter(name -> Files.exists(folder.resolve(name)))
        .forEach(names::add);
    names.addAll(List.of(SUMMARY, NETWORK, TIMINGS, RESULT));
    return names.stream().filter(Folders::staysInside).toList();
  }
}
