package org.drrim.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HorizonTest {
  @Test
  void namesPeriodsByNumberWithoutStamps() {
    Horizon horizon = new Horizon(1, List.of());

    assertThat(horizon.name(22)).isEqualTo("period 23");
    assertThat(horizon.names(List.of(0, 2, 3))).isEqualTo("periods 1, 3 to 4");
  }

  @Test
  void namesPeriodsFromTheirStartToTheirEnd() {
    Horizon horizon = new Horizon(0.5, List.of("22:00", "22:30", "23:00", "23:30"));

    assertThat(horizon.name(0)).isEqualTo("the period 22:00 to 22:30");
    assertThat(horizon.names(List.of(0, 2, 3)))
        .isEqualTo("the periods 22:00 to 22:30, 23:00 to 24:00");
  }

  @Test
  void givesDatesOnlyWhereThereAreSeveral() {
    assertThat(new Horizon(1, List.of("2025-04-08T22:00Z", "2025-04-08T23:00Z")).span(0, 1))
        .isEqualTo("22:00 to 24:00");
    assertThat(new Horizon(1, List.of("2025-04-08T23:00", "2025-04-09T00:00")).span(0, 1))
        .isEqualTo("2025-04-08 23:00 to 2025-04-09 01:00");
  }

  @Test
  void tellsApartTheHourThatAClockChangeRepeats() {
    Horizon horizon = new Horizon(1, List.of("2025-10-26T02:00+02:00", "2025-10-26T02:00+01:00"));

    assertThat(horizon.span(1, 1)).isEqualTo("02:00 to 03:00 (from period 2)");
  }
}
