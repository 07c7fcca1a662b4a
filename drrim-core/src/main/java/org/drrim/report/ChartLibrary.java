package org.drrim.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** Apache ECharts, from its WebJar, with the notices that must travel with every copy. */
final class ChartLibrary {
  static final String VERSION = "5.3.1";

  private ChartLibrary() {}

  static String script() {
    return read("dist/echarts.min.js");
  }

  static String licences() {
    return String.join(
        "\n",
        read("NOTICE"),
        read("LICENSE"),
        read("licenses/LICENSE-d3"),
        "ZRender, which is part of Apache ECharts:",
        Templates.asset("LICENSE-zrender"));
  }

  private static String read(String file) {
    String name = "META-INF/resources/webjars/echarts/" + VERSION + "/" + file;
    return Uncheck.get(
        () -> IOUtils.resourceToString(name, UTF_8, ChartLibrary.class.getClassLoader()));
  }
}
