package org.drrim.uncertainty.adversary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.drrim.uncertainty.Support;
import org.junit.jupiter.api.Test;

class MoveTrimmingTest {
  /**
   * Two loads and a plant. The moves (3, −3, 2) and (−1, 1, −4) leave the mean off by (2, −2, −2).
   * They are trimmed to (1, −1, 2) and (−1, 1, −2), whose costs fall from 18 − 7 to 10 − 3.
   */
  @Test
  void theLongerSideIsShortenedAndPricedAgain() {
    Support support = new Support(2, new double[] {-9, -9, -9}, new double[] {9, 9, 9});
    MoveTrimming trimming = new MoveTrimming(support);
    trimming.add(new double[] {3, -3, 2}, new double[] {5, 1, 3});
    trimming.add(new double[] {-1, 1, -4}, new double[] {0, 1, 2});

    Distribution trimmed =
        trimming.trim(
            new Distribution(new double[] {0.5, 0.5}, 100 + 18 - 7, 14, new double[] {2, -2, -2}));

    assertThat(trimmed.meanShift()).containsExactly(new double[3], within(1e-12));
    assertThat(trimmed.distance()).isCloseTo(8, within(1e-12));
    assertThat(trimmed.outcomeCost()).isCloseTo(100 + 10 - 3, within(1e-12));
    assertThat(trimmed.weights()).containsExactly(0.5, 0.5);
  }

  /** The same, where only the first move is known. It has no fall of the plant to give up. */
  @Test
  void theOtherMovesStayAsTheyAre() {
    Support support = new Support(2, new double[] {-9, -9, -9}, new double[] {9, 9, 9});
    MoveTrimming trimming = new MoveTrimming(support);
    trimming.add(new double[] {3, -3, 2}, new double[] {5, 1, 3});

    Distribution trimmed =
        trimming.trim(
            new Distribution(new double[] {0.5, 0.5}, 100 + 18 - 7, 14, new double[] {2, -2, -2}));

    assertThat(trimmed.meanShift()).containsExactly(new double[] {0, 0, -2}, within(1e-12));
    assertThat(trimmed.distance()).isCloseTo(4 + 6, within(1e-12));
    assertThat(trimmed.outcomeCost()).isCloseTo(100 + 10 - 7, within(1e-12));
  }
}
