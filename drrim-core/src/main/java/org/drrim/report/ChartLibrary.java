package org.drrim.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.apache.commons.io.IOUtils;

/** Apache ECharts, from its WebJar, with the notices that must travel with every copy. */
record ChartLibrary(String version, String script, String licences) {
  private static final String VERSION = "5.3.1";

  static ChartLibrary load() throws IOException {
    return new ChartLibrary(
        VERSION,
        read("dist/echarts.min.js"),
        String.join(
            "\n",
            read("NOTICE"),
            read("LICENSE"),
            read("licenses/LICENSE-d3"),
            "ZRender, which is part of Apache ECharts:",
            IOUtils.toString(ChartLibrary.class.getResource("LICENSE-zrender"), UTF_8)));
  }

  private static String read(String file) throws IOException {
    String name = "META-INF/resources/webjars/echarts/" + VERSION + "/" + file;
    return IOUtils.resourceToString(name, UTF_8, ChartLibrary.class.getClassLoader());
  }
}
