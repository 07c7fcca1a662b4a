package org.drrim.system.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.assertj.core.data.Offset;
import org.drrim.device.GasSource;
import org.drrim.device.Hub;
import org.drrim.device.store.Store;
import org.drrim.result.CaseResult;
import org.drrim.study.StudyFolder;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.Corridors;
import org.drrim.system.EnergySystem;
import org.drrim.system.Generator;
import org.drrim.system.Reserve;
import org.drrim.system.SampleTable;
import org.drrim.system.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the tables mean. Every expected value is worked on paper. */
class SystemBuilderTest {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;
  private static final Offset<Double> ROUNDING = within(1e-12);
  private static final Offset<Double> SOLVED = within(1e-5);
  private static final String COSTS = "model,startup,shutdown,ncost,";
  private static final String DETERMINISTIC = "method: deterministic / gap: 1e-8 / testSamples: 0";

  @TempDir Path root;

  @Test
  void emptyCellsTakeTheirDefaults() {
    EnergySystem system =
        StudyFolder.multiEnergy(root)
            .overlay("gen", "id,bus,Pmin,Pmax,c2,c1 / dg,2,0.5,2,5,price")
            .system();

    assertThat(system.buses().get(1))
        .extracting(Bus::gs, Bus::vMin, Bus::vMax, Bus::profile, Bus::shedMax, Bus::attackWeight)
        .containsExactly(0.0, 0.9, 1.1, Series.ONE, 1.0, 1.0);
    assertThat(system.branches().get(0))
        .extracting(Branch::b, line -> line.rating(0), Branch::ratio, Branch::pMax)
        .containsExactly(0.0, UNLIMITED, 1.0, UNLIMITED);
    assertThat(system.generators()).map(Generator::qMax).containsExactly(UNLIMITED, 0.0);
    Reserve.Regulation unset = new Reserve.Regulation(null, null, null);
    assertThat(system.generators().get(1).unit().reserve())
        .isEqualTo(new Reserve(1.5, 1.5, Series.ZERO, Series.ZERO, unset));
    assertThat(system.all(GasSource.class).get(0).unit().reserve())
        .isEqualTo(new Reserve(12, 12, Series.ZERO, Series.ZERO, unset));
    assertThat(system.all(Store.class).get(0).reserve())
        .isEqualTo(new Reserve(UNLIMITED, UNLIMITED, Series.ZERO, Series.ZERO, unset));
    assertThat(system.all(Hub.class).get(0))
        .extracting(Hub::importMax, Hub::exportMax)
        .containsExactly(UNLIMITED, 0.0);
  }

  @Test
  void aLaterSourceAddsRowsAndColumnsAndItsFilledCellsWin() {
    EnergySystem system =
        StudyFolder.feeder(root)
            .overlay("bus", "BUS_I,PD,Shed Max / 2,,0.5 / 3,0, / 40,2,")
            .overlay("branch", "F_BUS,T_BUS,RATE_A,BR_R,BR_X / 2,1,4,, / 3,40,,0.1,0.1")
            .system();

    assertThat(system.buses()).map(Bus::pd).containsExactly(0.0, 1.5, 0.0, 2.0);
    assertThat(system.buses()).map(Bus::shedMax).containsExactly(1.0, 0.5, 1.0, 1.0);
    Branch first = system.branches().get(0);
    assertThat(first)
        .extracting(Branch::from, Branch::to, Branch::r, line -> line.rating(0))
        .containsExactly(0, 1, 0.01, 4.0);
    assertThat(first.origin().cell("r")).isEqualTo("tables/branch.csv, row 2, column r");
    assertThat(first.origin().cell("rateA")).isEqualTo("more/branch.csv, row 2, column RATE_A");
  }

  @Test
  void whatIsIsolatedOrOutOfServiceIsLeftOutAndTreesMayBeSeveral() {
    EnergySystem system =
        StudyFolder.feeder(root)
            .overlay("bus", "bus_i,type / 3,4 / 70,3")
            .overlay("branch", "fbus,tbus,r,x,status / 2,70,1,1,0")
            .overlay("gen", "id,bus,Pmax,status / east,70,1,1 / off,2,1,0 / cut,3,1,1")
            .system();

    assertThat(system.buses()).map(Bus::number).containsExactly(1, 2, 70);
    assertThat(system.branches()).hasSize(1);
    assertThat(system.generators()).map(Generator::id).containsExactly("grid", "east");
  }

  @Test
  void samplesGoByTheirNumbersAndAMissingColumnIsZero() {
    SampleTable samples =
        StudyFolder.multiEnergy(root)
            .table("sample", "sample,period,load_3 / 10,2,0.4 / 9,2,2% / 10,1,0.3 / 9,1,0.01")
            .system()
            .samples();

    assertThat(samples.count()).isEqualTo(2);
    assertThat(samples.loadShare(0, 1, 2)).isEqualTo(0.02);
    assertThat(samples.loadShare(1, 0, 2)).isEqualTo(0.3);
    assertThat(samples.loadShare(1, 0, 1)).isZero();
    assertThat(samples.renewableShare(1, 0, 0)).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c2,c1,c0  / 2,0,0,3,2,20,7     | 85
          c2,c1,c0  / 2,0,0,2,20,7,0     | 67
          c2,c1,c0  / 2,0,0,2,0,20,7     | 67
          c2,c1,c0  / 2,0,0,2,,20,7      | 67
          a,b,c,d   / 2,0,0,4,0,2,20,7   | 85
          a,b,c     / 2,0,0,1,7,0,0      | 7
          a,b,c,d,e / 1,0,0,2,1,10,2,30,0 | 50
          """)
  void aPaddedGencostGivesTheCostOfThreeMegawatts(String rows, double cost) {
    EnergySystem system = withCosts(rows).system();

    assertThat(system.generators().get(0).cost().cost(0, 3)).isEqualTo(cost);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c2,c1,c0    / 2,0,0,3,-2,20,7          | column c2: -2 makes the cost non-convex
          a,b,c,d     / 2,0,0,4,1,2,20,7         | a polynomial of degree 3
          a,b,c,d,e,f / 1,0,0,3,0,0,1,30,2,40    | non-convex: its slope falls from 30 to 10
          a,b,c,d     / 1,0,0,2,2,0,1,30         | list the points by rising output
          a,b         / 2,0,0,3,20,7             | asks for 3 values after it, but there are 2
          a,b         / 3,0,0,2,20,7             | 3 is not a cost model
          c2,c1,c0    / 2,0,0,2,0,20,0           | 2 is ambiguous
          c2,c1,c0    / 2,0,0,2,1,,7             | column c1: is empty
          c0,c1       / 2,0,0,2,7,20             | order them c2, c1, c0
          a / 2,0,0,1,7 / 2,0,0,1,7 / 2,0,0,1,7  | gencost has 3 rows for 1 generators
          """)
  void aGencostThatCannotBeHonouredIsRefused(String rows, String message) {
    assertThat(withCosts(rows).error()).contains(message);
  }

  private StudyFolder withCosts(String rows) {
    return StudyFolder.feeder(root).table("gen", "bus,Pmax / 1,10").table("gencost", COSTS + rows);
  }

  /**
   * The load is 1.75 MW. The unit's first 0.5 MW cost 20 each and its next 0.5 cost 40, both below
   * the market's 50; the rest cost 80. So 5 + 10 + 20 + 0.75 * 50 = 72.5.
   */
  @Test
  void aPiecewiseLinearUnitRunsUpToTheSegmentThatIsDearerThanTheMarket() {
    CaseResult result =
        StudyFolder.feeder(root)
            .table("gen", "bus,Pmax / 1,10 / 2,2")
            .table(
                "gencost",
                COSTS
                    + "a,b,c,d,e,f,g,h / 2,0,0,2,50,0,0,0,0,0,0,0"
                    + " / 1,0,0,4,0,5,0.5,15,1,35,2,115")
            .settings(DETERMINISTIC)
            .solve();

    assertThat(result.metrics().get("totalCost")).isCloseTo(72.5, SOLVED);
  }

  /**
   * Impedances z and 2z are together 2z/3, and carry 2/3 and 1/3 of the flow. The first is full at
   * a flow of 1.5 and the second at 1.2. So of a load of 2 MW, 0.8 is shed: 1.2 * 50 + 0.8 * 1000.
   */
  @Test
  void parallelBranchesAreFullWhenTheFirstOfThemIs() {
    StudyFolder study =
        StudyFolder.feeder(root)
            .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,2")
            .table(
                "branch",
                "fbus,tbus,r,x,b,rateA,status / 1,2,0.03,0.06,0,1,1 / 2,1,0.06,0.12,0,0.4,1"
                    + " / 1,2,1,1,1,0.01,0")
            .settings(DETERMINISTIC);

    Branch both = Corridors.merged(study.system()).branches().get(0);
    CaseResult result = study.solve();

    assertThat(both.r()).isCloseTo(0.02, ROUNDING);
    assertThat(both.x()).isCloseTo(0.04, ROUNDING);
    assertThat(both.origin().cell("rateA")).isEqualTo("tables/branch.csv, row 3, column rateA");
    assertThat(result.metrics().get("totalCost")).isCloseTo(860, within(1e-3));
    assertThat(result.metrics().get("minVoltage"))
        .isCloseTo(Math.sqrt(1 - 2 * 0.02 * 0.12), SOLVED);
  }

  /** 0.03 and 0.04j are together 0.0192 + 0.0144j, of size 0.024; the first carries 0.024/0.03. */
  @Test
  void unlikeParallelBranchesAddTheirAdmittancesAndCharging() {
    Branch both =
        Corridors.merged(
                parallel("r,x,b,rateA / 1,2,0.03,0,0.25,2 / 1,2,0,0.04,0.5,0 / 2,3,0,1,0,0")
                    .system())
            .branches()
            .get(0);

    assertThat(new double[] {both.r(), both.x(), both.b(), both.rating(0)})
        .containsExactly(new double[] {0.0192, 0.0144, 0.75, 2.5}, ROUNDING);
  }

  @Test
  void parallelBranchesNeedOneRatioAndCannotBeOverlaid() {
    assertThat(parallel("r,x,ratio / 1,2,0,0.1,1.05 / 1,2,0,0.1,0 / 2,3,0,0.1,0").error())
        .startsWith("tables/branch.csv, row 3, column ratio: 1 differs from the parallel branch's");
    assertThat(
            parallel("r,x / 1,2,0,0.1 / 1,2,0,0.1 / 2,3,0,0.1")
                .overlay("branch", "fbus,tbus,rateA / 2,1,5")
                .error())
        .startsWith("more/branch.csv, row 2: branch 1-2 matches 2 parallel branches");
  }

  private StudyFolder parallel(String rows) {
    return StudyFolder.feeder(root).table("branch", "fbus,tbus," + rows);
  }
}
