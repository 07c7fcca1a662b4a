package org.drrim.system.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gen     | id,bus,Pmin,Pmax,c1 / dg,2,1,size,9 | is 0 in
          gen     | id,bus,Pmax,c1,up_cost,down_cost / dg,2,1,9,size,-1 | less than 0 in
          storage | id,bus,energy_min,energy_max,energy_initial,charge_max,discharge_max / s,2,1,size,1,1,1 | leaves no room in
          """)
  void anErrorNamesItsPeriodByTheClock(String table, String rows, String lead, @TempDir Path root) {
    StudyFolder study =
        StudyFolder.feeder(root)
            .table(
                "profile",
                "time,size / 2025-01-15 06:00,2 / 2025-01-15 07:00,0 / 2025-01-15 08:00,2")
            .overlay(table, rows);

    assertThat(study.error()).contains(lead + " the period 07:00 to 08:00");
  }
}
