package org.drrim.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BriefPageTest {
  private final Made plain = made("plain", "deterministic").costing(1000, 1200, 3000);
  private final Made guarded = made("guarded", "dr-rim").costing(1050, 1190, 1400);

  private static Made made(String name, String method) {
    return new Made(name, method)
        .set("renewableDeviation", 0.0)
        .set("periodHours", 1.0)
        .set("outageSecurity", "prevent")
        .metric("maxLoading", 0.5);
  }

  private static String brief(Made... cases) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BriefPage.write(Made.study("Winter", cases), out);
    String page = out.toString(UTF_8);
    String text =
        page.substring(page.indexOf("<main>"))
            .replaceAll("</?(strong|code|a)\\b[^>]*>", "")
            .replaceAll("(<[^>]+>|&nbsp;|[\\s\\u00a0])+", " ")
            .replaceAll("[“”]", "")
            .strip();
    assertThat(text).doesNotContain("support", "linear model", "budget of work");
    return text;
  }

  @Test
  void leadsWithSafeAndCallsEachSavingNet() throws IOException {
    assertThat(brief(plain.metric("insecureShare", 0.25), guarded))
        .startsWith(
            "Safe: plan guarded keeps every limit This holds under false meter readings of up to 5 % of each load. It held in all that was tried, but it is not proven.")
        .containsSubsequence(
            "Failures of equipment were not studied.",
            "Follow plan guarded.",
            "Expect $1,060.00, of which $1,050.00 is fixed in advance",
            "The protection costs $50.00 in advance, or 5 %",
            "net saving of $10.00, after paying for itself",
            "net saving of $1,600.00",
            "Without it, the operator cannot keep every limit on 25 % of the test days",
            "guarded. It is the only one that is shown to be safe",
            "guarded Safe $1,190.00",
            "plain Unsafe $1,200.00");
  }

  @Test
  void theCheaperOfTwoSafePlansIsBestEvenIfItIsUnprotected() throws IOException {
    assertThat(brief(plain, guarded.metric("testCost", 1230)))
        .contains(
            "Follow plan plain.", "net loss of $30.00", "plain. It costs $30.00 less than guarded");
    assertThat(brief(plain, guarded.metric("testCost", 1201)))
        .contains("their costs are too close to tell apart");
  }

  @Test
  void aHiddenOverloadIsUnsafeAndIsNamedByItsTime() throws IOException {
    guarded
        .warning("False readings can hide a broken limit. In …")
        .table("costs", "period,time", List.of(List.of(1, "21:00"), List.of(2, "22:00")))
        .table(
            "hidden-overloads",
            "period,element,bound,seen,true,unit,past the limit",
            List.of(List.of(2, "branch 1-2", 2.0, 2.0, 2.1, "MVA", 0.05)));

    assertThat(brief(guarded))
        .startsWith(
            "Unsafe: plan guarded can break a limit With false meter readings, branch 1-2 would be 5 % over its limit in the period 22:00 to 23:00, and the operator would not see it.")
        .contains("Do not use the plan as it is.", "hiddenOverloads: prevent");
  }

  @Test
  void anOutageThatIsNotSurvivedIsUnsafe() throws IOException {
    Made reported =
        made("reported", "dr-rim")
            .costing(900, 1000, 1300)
            .set("outageSecurity", "report")
            .metric("outagesUnmet", 1)
            .table(
                "outages",
                "out,status",
                List.of(List.of("branch:1-2", "unmet"), List.of("gen:a", "survived")));
    guarded
        .metric("outagesUnmet", 0)
        .metric("worstOutageShed", 0.4)
        .table(
            "outages",
            "out,status",
            List.of(
                List.of("branch:1-2", "priced"),
                List.of("gen:a", "survived"),
                List.of("branch:2-3", "left out")));

    assertThat(brief(reported))
        .startsWith("Unsafe")
        .contains(
            "It does not survive 1 failure of equipment: that of branch 1-2.",
            "outageSecurity: prevent");
    assertThat(brief(reported, guarded))
        .startsWith("Safe: plan guarded")
        .contains(
            "It survives each of the 2 failures",
            "the worst cuts off 0.4 MW",
            "1 failure that would split the network is not covered");
  }

  @Test
  void ranksEquipmentByTheCostOfAYearAndNoCaseWithOtherLoads() throws IOException {
    Made larger =
        made("larger", "dr-rim")
            .costing(1000, 1100, 1300)
            .set("storage:battery.energy_max", 4.0)
            .set("investment", 10_000.0)
            .metric("annualCost", 378_650);
    Made mild =
        made("mild", "dr-rim")
            .costing(500, 600, 700)
            .set("loadScale", 0.5)
            .metric("insecureShare", 0.1);
    Stream.of(guarded, larger, mild).forEach(each -> each.set("days", "all"));

    // 365 × 1,060 = 386,900, against 365 × 1,010 + 10,000.
    assertThat(brief(guarded, larger, mild))
        .contains(
            "A year costs $378,650.00, of which $10,000.00 is investment",
            "larger. It costs $8,250.00 a year less than guarded",
            "1 other case is not ranked, because the assumptions or the methods differ. It is unsafe.")
        .doesNotContain("mild");
  }

  @Test
  void saysWhatToDoAndWhen() throws IOException {
    guarded
        .table("costs", "period,time", List.of(List.of(1, "08:00"), List.of(2, "09:00")))
        .table(
            "schedule",
            "period,kind,id,power",
            List.of(
                List.of(1, "market", "grid", 2.0),
                List.of(1, "generator", "<b>", 0.0),
                List.of(2, "market", "grid", -0.5),
                List.of(2, "generator", "<b>", 1.25)))
        .table(
            "stores",
            "period,id,charge,discharge",
            List.of(List.of(1, "tank", 0.2, 0.0), List.of(2, "tank", 0.0, 0.18)));

    assertThat(brief(guarded))
        .contains(
            "Buy 2 MWh of power. Sell 0.5 MWh of power.",
            "Generate 1.25 MWh from &lt;b&gt; (09:00 to 10:00).",
            "Store tank: charge 0.2 MWh (08:00 to 09:00), and discharge 0.18 MWh (09:00 to 10:00).");
  }

  @Test
  void promisesNothingThatWasNotTried() throws IOException {
    Made untried = made("quick", "deterministic").metric("totalCost", 5).metric("dayAheadCost", 5);

    assertThat(brief(untried))
        .startsWith("Safe as forecast")
        .contains("No attack and no forecast error was tried.");
    assertThat(brief(untried.metric("realisedInsecureShare", 0)))
        .contains(
            "did not search for the worst attack, or for overloads that false readings can hide");
    assertThat(brief(made("high", "dr-rim").infeasible("the support")))
        .startsWith("Unsafe: there is no plan");
  }
}
