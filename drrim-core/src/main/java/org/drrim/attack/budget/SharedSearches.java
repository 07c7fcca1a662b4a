package org.drrim.attack.budget;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.drrim.attack.budget.ElementaryAttacks.Elementary;
import org.drrim.math.Vectors;

/**
 * Runs each beam search once for all periods, since many have the same limits and loads in the same
 * proportions. A search sees only its rounded question, so it does not matter which period asks
 * first.
 */
final class SharedSearches {
  private static final double STEPS = 1e7;

  /** The meters of the best few attacks, and how many sets were tried for them. */
  record Found(List<BitSet> meters, int work) {}

  private record Question(List<Long> slope, List<Long> bounds, int budget) {}

  private final MeterLaws laws;
  private final List<Elementary> elementary;
  private final Map<Question, Found> answers = new ConcurrentHashMap<>();

  SharedSearches(MeterLaws laws, List<Integer> exposed, int largestBudget) {
    this.laws = laws;
    elementary =
        ElementaryAttacks.of(laws, exposed, Math.min(BeamSearch.MOST_METERS, largestBudget));
  }

  /** Values in steps of the largest one. */
  static List<Long> rounded(double[] values) {
    double largest = Math.max(Double.MIN_NORMAL, Vectors.largestSize(values));
    return Arrays.stream(values).mapToObj(value -> Math.round(value / largest * STEPS)).toList();
  }

  private static double[] shares(List<Long> rounded) {
    return rounded.stream().mapToDouble(steps -> steps / STEPS).toArray();
  }

  Found best(double[] slope, double[] bounds, int budget) {
    Question question = new Question(rounded(slope), rounded(bounds), budget);
    Found found = answers.get(question);
    if (found == null) {
      BeamSearch search =
          new BeamSearch(
              laws, elementary, shares(question.slope()), shares(question.bounds()), budget);
      found = new Found(search.run(), search.work());
      answers.put(question, found);
    }
    return found;
  }
}
