package org.drrim.system.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault in the tables gives one message, with its place, its value and its mend. */
class InputErrorsTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bus        | bus_i,Pd / 2,much                 | row 2, column Pd: "much" is not a number
          bus        | bus_i,Pd / 2,5%                   | column Pd: "5%" is not a number here
          bus        | bus_i,Pd / 2,Inf                  | column Pd: Inf is out of range
          bus        | bus_i,Pd / 2.5,1                  | column bus_i: 2.5 is not a whole number
          bus        | bus_i,Pd / 2,1 / 2,3              | row 3: bus 2 is already given at more/bus.csv, row 2
          bus        | type,Pd / 1,1                     | row 1: the key column bus_i is missing
          bus        | bus_i,type / 2,5                  | column type: 5 is not a bus type
          bus        | bus_i,profile / 2,laod            | "laod" is not a profile column; did you mean "load"?
          bus        | bus_i,Vmax / 2,0.8                | column Vmax: 0.8 is below Vmin 0.9
          bus        | bus_i,shed_max / 2,30             | 30 is out of range: it must be from 0 to 1; did you mean 30%?
          bus        | bus_i,shed_cost / 2,-1            | column shed_cost: -1 is negative
          branch     | fbus,tbus,r,x / 3,9,0.1,0.1       | row 2, column tbus: unknown bus 9
          branch     | fbus,tbus,r,x / 3,3,0.1,0.1       | column tbus: 3 is also the branch's fbus
          branch     | fbus,tbus,r,x / 3,1,0.1,0.1       | closes a loop through buses 3, 2, 1; set \"network: ac\" for a feeder, or \"network: dc\" for a transmission grid, or set the status of one branch of the loop to 0
          branch     | fbus,tbus,ratio / 2,1,1.05        | column ratio: 1.05 is set on a reversed key
          branch     | fbus,tbus,rateA / 1,2,-4          | column rateA: -4 is negative
          gen        | bus,Pmax,c1 / 2,1,70              | a later gen table needs an id column
          gen        | id,bus,c1 / dg,2,70               | the required column Pmax is missing; add it (this row matches no earlier gen row
          gen        | id,bus,Pmin,Pmax / dg,2,0.3,0.2   | row 2, column Pmax: 0.2 is below Pmin 0.3
          gen        | id,bus,Pmax,Vg / other,1,5,1.02   | column Vg: 1.02 differs from 1
          gen        | id,c1 / grid,prize                | "prize" is not a number and not a profile column; did you mean "price"?
          gen        | id,c2 / grid,-1                   | column c2: -1 makes the cost non-convex
          gen        | id,regulation_cost / grid,-2      | column regulation_cost: -2 is negative
          gen        | id,reserve_up_cost / grid,-2      | column reserve_up_cost: -2 is negative
          renewable  | id,deviation_cost / wind,-3       | column deviation_cost: -3 is negative
          profile    | period,wind / 2,1.2               | row 2, column wind: 1.2 is out of range: it must be from 0 to 1 for its use at tables/renewable.csv
          profile    | period,wind / 4,1                 | column period: 4 stands where period 3 should
          gas_node   | id,shed_cost / b,-1               | column shed_cost: -1 is negative
          gas_pipe   | from,to,weymouth / b,a,1          | makes this pipe run against the one at
          gas_pipe   | from,to,weymouth / a,a,1          | a pipe joins two different nodes
          gas_pipe   | from,to,weymouth / a,b,Inf        | give it a finite capacity
          gas_pipe   | from,to,ratio_max / a,b,0.4       | is below 1; it is the compressor's highest outlet pressure
          gas_pipe   | from,to,fuel / a,b,2              | did you mean 2%?
          gas_source | id,node / well,z                  | column node: unknown gas_node "z"; choose from a, b
          gas_source | id,reserve_down_cost / well,-1    | column reserve_down_cost: -1 is negative
          hub        | id,furnace_eff / h,90             | column furnace_eff: 90 is not an efficiency
          storage    | id,carrier / cell,hot             | column carrier: "hot" is not a carrier
          storage    | id,energy_max / cell,0.4          | column energy_max: 0.4 is below energy_initial 0.5
          sample     | sample,period,load_2 / 3,1,0      | sample 3 lacks period 2
          sample     | sample,period,load_2 / 2,3,0      | column period: 3 is not a period
          sample     | sample,period,load_7 / 1,1,0      | column load_7: unknown bus 7
          sample     | sample,period,wind / 1,1,0        | unknown column; did you mean "renewable_wind"?
          """)
  void aFaultyOverlayIsNamed(String table, String rows, String message) {
    assertThat(StudyFolder.multiEnergy(root).overlay(table, rows).error())
        .startsWith("more/" + table + ".csv, row ")
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          branch  | fbus,tbus,status / 2,3,0        | more/branch.csv, row 2, column status: branch 2-3 is open, which cuts off bus 3
          gen     | id,status / grid,0              | reference bus 1 has no generator in service
          gen     | id,regulation_cost / grid,price | tables/profile.csv, row 2, column price: -5 is negative
          hub     | id,heat_pump_max / h,1          | the required column heat_pump_cop is missing
          storage | id,bus / cell,2                 | store "cell" has both a hub and a bus
          bus     | bus_i,attack_weight / 2,25      | attackLevel 0.05 times attack_weight 25 (more/bus.csv, row 2, column attack_weight) is above 1
          """)
  void aConflictBetweenTablesIsNamed(String table, String rows, String message) {
    assertThat(StudyFolder.multiEnergy(root).overlay(table, rows).error()).contains(message);
  }

  @Test
  void aTreeHasOneReferenceBus() {
    StudyFolder study =
        StudyFolder.feeder(root)
            .overlay("bus", "bus_i,type / 3,3")
            .overlay("gen", "id,bus,Pmax / east,3,1");

    assertThat(study.error())
        .startsWith("more/bus.csv, row 2, column type: one tree has the reference buses 1, 3");
  }

  @Test
  void sampleCountIsHeldToTheTable() {
    assertThat(StudyFolder.multiEnergy(root).settings("sampleCount: 3").error())
        .startsWith("s.study.yaml:2: sampleCount 3 is above the 2 samples of the sample table");
  }

  @Test
  void allTheProblemsComeInOneRun() {
    StudyFolder study =
        StudyFolder.feeder(root)
            .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,lots / 3,1,1")
            .table("branch", "fbus,tbus,r / 1,2,0.01 / 2,3,0.01")
            .table("gen", "bus,Pmax / 1,10 / 7,1")
            .settings("attacklevl: 5%");

    assertThat(study.errors())
        .containsExactly(
            "s.study.yaml:2: unknown setting \"attacklevl\"; did you mean \"attackLevel\"?",
            "tables/bus.csv, row 3, column Pd: \"lots\" is not a number; write one such as 0.25,"
                + " with any unit in the header",
            "tables/branch.csv, row 1: the required column x is missing; add it",
            "tables/gen.csv, row 3, column bus: unknown bus 7; use a bus_i of tables/bus.csv, or"
                + " add this bus");
  }

  @Test
  void eachRequiredTableIsAskedFor() {
    assertThat(new StudyFolder(root).source("tables").table("profile", "period / 1").errors())
        .map(error -> error.replaceFirst(";.*", ""))
        .containsExactly(
            "s.study.yaml:1: the data have no info table",
            "s.study.yaml:1: the data have no bus table",
            "s.study.yaml:1: the data have no branch table",
            "s.study.yaml:1: the data have no gen table");
  }

  @Test
  void oneBadColumnDoesNotHideTheOtherFaults() {
    StudyFolder study =
        StudyFolder.feeder(root)
            .table("gen", "bus,Pmax / 1,10" + " / 2,big".repeat(100))
            .overlay("renewable", "id,bus,capacity / pv,8,1");

    assertThat(study.errors())
        .hasSize(10)
        .anyMatch(error -> error.contains("unknown bus 8"))
        .last()
        .asString()
        .startsWith("problems not shown: 92 more");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gen      | id,Pmax / grid,1                       | has 1.575 MW of supply for 1.75 MW of load in period 2
          gen      | id,c1 / grid,0                         | generator "grid" has no price
          gen      | id,bus,Pmin,Pmax,c1 / flex,2,-1,0,40   | makes generator "flex" a dispatchable load
          gen      | id,reserve_up_max / grid,1             | a market purchase holds no reserve
          branch   | fbus,tbus,r,x / 1,2,1.2,0.9            | the impedances look like ohms
          branch   | fbus,tbus,p_max / 1,2,0                | 0 allows no flow at all
          bus      | bus_i,type,Pd / 4,4,0.5                | 0.5 is left out, since bus 4 is isolated
          gas_node | id,pressure_min,pressure_max,demand / c,30,60,1 | no gas can reach node "c"
          """)
  void whatIsLegalButOddIsWarnedOf(String table, String rows, String message) {
    StudyFolder study =
        StudyFolder.multiEnergyInFullUse(root)
            .overlay("profile", "period,wind / 1,1")
            .overlay(table, rows);

    assertThat(study.warning()).contains(message);
  }
}
