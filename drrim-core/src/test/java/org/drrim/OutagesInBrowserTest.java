package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Bus 2 draws 1 MW at 50. Its cable fails with a chance of 1 %, and its unit holds reserve at 4.
 */
@Tag("slow")
class OutagesInBrowserTest {
  @TempDir Path root;

  @Test
  void thePageRanksTheOutagesDrawsOneAndPricesSecurity() {
    TwoBusProject project = new TwoBusProject(root);
    project.write(
        "tables/gen.csv",
        "id,bus,Pmax,c1,regulation_cost,reserve_up_cost,grid_forming\ngrid,1,9,50,0,,\ndg,2,2,80,0,4,1\n");
    project.write(
        "tables/outage.csv",
        "id,out,probability\n<b>cable,branch:1-2,0.01\nstorm,branch:1-2 + gen:dg,0.001\n");
    project.write(
        TwoBusProject.STUDY,
        "data: [tables]\nmethod: deterministic\ncases: [{name: secure}, {name: plain, outageSecurity: report}]");
    project.solve();

    try (Browser browser = new Browser(root.resolve("profile"))) {
      browser.open(project.output("winter/report.html"), "#case=secure", 1280, true);
      assertThat(browser.shown("#security td")).startsWith("plain", "4.00", "6.00");
      assertThat(browser.shown("#outage-table tbody th")).containsExactly("storm", "<b>cable");
      assertThat(browser.shown("#outage-ranking svg text")).contains("storm", "<b>cable");
      assertThat(browser.shown("#outage-network .state").get(0))
          .contains("Dead buses: 2", "Load lost: 1 MW");
      browser.choose("outage", "<b>cable");
      assertThat(browser.shown("#outage-network .state").get(0))
          .doesNotContain("Dead")
          .contains("Load lost: 0 MW");
      assertThat(browser.complaints()).isEmpty();
    }
  }
}
