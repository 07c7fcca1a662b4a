package org.drrim.format.matpower;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.drrim.model.Devices;
import org.drrim.study.StudyFolder;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.system.read.Framing;
import org.drrim.system.read.SharedSeries;
import org.drrim.system.read.SystemBuilder;
import org.drrim.table.InputException;
import org.drrim.table.Merger;
import org.drrim.table.Problems;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class MatpowerReaderTest {
  /** {@link StudyFolder#feeder} in kW and ohms, on a base of 10 ohms. It has 30 lines. */
  public static final String FEEDER =
      """
      function mpc = feeder
      %FEEDER  It's in kW and ohms; see below.
      mpc.version = '2';
      mpc.baseMVA = 30/3;
      mpc.bus = [ %% kW and kVAr
      \t1\t3\t0\t0\t0\t0\t1\t1\t0\t10\t1\t1.1\t0.9;
        2 1 1500 500 0 0 1 1 0 10 1 1.1 0.9  % a school
      %  9 1 1000 500 0 0 1 1 0 10 1 1.1 0.9;
        3, 1, 250, 125, 0, 0, 1, 1, 0, 10, ...
            1, 1.1, 0.9
      ];
      mpc.gen = [1 0 0 Inf -Inf 1 100 1 10 0 0 0 0 0 0 0 0 0 0 0 0];
      mpc.branch = [
        1 2 0.1 0.2 0 0 0 0 0 0 1 -360 360 7;
        2 3 0.3 0.4 0 0 0 0 0 0 1 -360 360 7;
        3 1 0.5 0.5 0 0 0 0 0 0 0 -360 360 7;
      ];
      mpc.gencost = [2 0 0 2 50 0 0];
      mpc.bus_name = {
        'Main % yard'; 'St John''s'; "End"
      };
      %{
      mpc.baseMVA = 1;
      %}
      [PQ, PV, REF, NONE, BUS_I, BUS_TYPE, PD, QD, GS, BS, BUS_AREA, VM, ...
          VA, BASE_KV] = idx_bus;
      [F_BUS, T_BUS, BR_R, BR_X] = idx_brch;
      Vbase = mpc.bus(1, BASE_KV) * 1e3;  Sbase = mpc.baseMVA * 1e6;
      mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / (Vbase^2 / Sbase);
      mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3;
      """;

  private static final List<String> FRAGMENTS =
      List.of(
          ("[ ] ( ) { } ; , : ' \" = == ~ - ^ .* / ... % %{ \n . end Inf NaN 0 -1 1e9 1e999 0.5 []"
                  + " (:) (end+1,:) 1:1e5 mpc mpc.bus mpc.gen PD zeros(3) ones(1e4) sqrt( find("
                  + " max( repmat( size( true struct idx_gen define_constants function return if for else while break")
              .split(" ", -1));

  @TempDir Path root;

  private StudyFolder study(String source) {
    return new StudyFolder(root).source("case.m").file("case.m", source);
  }

  @Test
  void theClosingStatementsConvertTheUnits() {
    StudyFolder study = study(FEEDER);
    EnergySystem system = study.system();

    assertThat(system.baseMva()).isEqualTo(10);
    assertThat(system.buses()).map(Bus::pd).containsExactly(0.0, 1.5, 0.25);
    assertThat(system.branches()).map(Branch::x).containsExactly(0.02, 0.04);
    assertThat(system.generators().get(0).cost().cost(0, 2)).isEqualTo(100);
    assertThat(system.buses().get(2).origin().cell("Pd"))
        .isEqualTo("case.m, mpc.bus, line 9, column Pd");
    assertThat(study.load().warnings()).isEmpty();
  }

  @Test
  void aCaseOfFormatVersionOneIsRead() {
    String source =
        FEEDER
            .replace("function mpc", "function [baseMVA, bus, gen, branch, areas, gencost]")
            .replace("mpc.", "");

    assertThat(study(source).system().buses()).map(Bus::qd).containsExactly(0.0, 0.5, 0.125);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mpc = scale_load(2, mpc);        | case.m:31: "scale_load" is neither a variable
          mpc.branch(3, 11) = 1;           | case.m, mpc.branch, line 16, column tbus: the network is meshed
          mpc.bus(2, PD) = NaN;            | case.m, mpc.bus, line 7, column Pd: "NaN" is not a number
          mpc.gen = mpc.gen(:, 1:8);       | case.m, mpc.gen, line 12: has 8 columns, but needs 10
          mpc.baseMVA = [1 2];             | case.m, mpc.baseMVA: must be one number
          mpc = 1;                         | case.m:1: is not a MATPOWER case
          """)
  void aFaultIsLocated(String statement, String message) {
    assertThat(study(FEEDER + statement).error()).startsWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mpc.dcline = [1 3 1 1 1];                 | mpc.dcline: DC lines are not modelled
          mpc.reserves.req = 5;                     | zonal reserves are left out
          mpc.gencots = [2 0 0 1 1];                | is not read; did you mean "gencost"?
          mpc.gencost(2, :) = mpc.gencost;          | the second half of gencost prices reactive power
          mpc.gencost(1, 2) = 1500;                 | column startup: 1500 is not charged
          mpc.gen(1, 12) = 5;                       | sets a PQ capability curve
          """)
  void whatTheModelCannotHonourIsWarnedOfByName(String statement, String message) {
    assertThat(study(FEEDER + statement).warning()).contains(message);
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @Tag("slow")
  void aDamagedCaseGivesASystemOrLocatedErrors() {
    Random random = new Random(4);
    int built = 0;
    int rounds = 5000;
    for (int round = 0; round < rounds; round++) {
      String source = damaged(random);
      try {
        Problems problems = new Problems();
        Merger merger = new Merger(Devices.schema(), problems);
        merger.addSource(MatpowerFormat.read(source, "case.m", problems));
        boolean sound =
            new SystemBuilder(
                    merger.tables(), Devices.tables(), "case.m:1", new SharedSeries(), problems)
                .build(Framing.NONE)
                .isPresent();
        problems.throwIfAny();
        assertThat(sound).as(source).isTrue();
        built++;
      } catch (InputException refused) {
        assertThat(refused.problems())
            .as(source)
            .allMatch(problem -> problem.matches("(case\\.m(:[1-9]\\d*:|, \\w)|problems not).*"));
      } catch (RuntimeException crash) {
        throw new AssertionError(source, crash);
      }
    }
    assertThat(built).isBetween(rounds / 20, rounds / 2);
  }

  private static String damaged(Random random) {
    StringBuilder text = new StringBuilder(FEEDER);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      int from = random.nextInt(FEEDER.length() - 40);
      String fragment = FRAGMENTS.get(random.nextInt(FRAGMENTS.size()));
      switch (random.nextInt(5)) {
        case 0 -> text.delete(at, at + 1 + random.nextInt(12));
        case 1 -> text.insert(at, fragment);
        case 2 -> text.replace(at, at + 1, fragment);
        case 3 -> text.insert(at, FEEDER, from, from + random.nextInt(40));
        default -> text.setCharAt(at, (char) random.nextInt(256));
      }
    }
    return text.toString();
  }
}
