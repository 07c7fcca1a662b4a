package org.drrim.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.drrim.lp.LpResult.Status;
import org.drrim.lp.LpSolver.IntegerLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HighsTest {
  private static LpSolver highs(Runnable checkpoint) {
    return new LpSolver(Solver.HIGHS, LpSolver.Workload.VERTEX, checkpoint);
  }

  /**
   * Items between 0 and 1 fill a third of each row's total, at the least cost. Rows are labelled.
   */
  private static LinearProgram covering(int items, int firstRow, int rows, boolean whole) {
    LinearProgram lp = new LinearProgram();
    new Random(items).ints(items, 50, 100).forEach(cost -> lp.addColumn(0, 1, cost));
    IntStream.range(0, whole ? items : 0).forEach(lp::markInteger);
    for (int row = firstRow; row < firstRow + rows; row++) {
      Random random = new Random(row);
      Terms terms = new Terms();
      IntStream.range(0, items).forEach(item -> terms.add(item, random.nextInt(100)));
      lp.label(row);
      lp.addRow(terms, 50.0 * items / 3, Double.POSITIVE_INFINITY);
    }
    return lp;
  }

  /** HiGHS passes the checkpoint at every pivot, so the checkpoint counts them. */
  @Test
  void aProgramBuiltAgainWithOtherRowsStartsFromTheLastBasis() {
    AtomicInteger pivots = new AtomicInteger();
    LinearProgram next = covering(300, 2, 200, false);
    double cold =
        Highs.solve(next, new WarmStart(), pivots::incrementAndGet)
            .optimum()
            .orElseThrow()
            .objective();
    int coldPivots = pivots.get();
    WarmStart start = new WarmStart();
    Highs.solve(covering(300, 0, 200, false), start, () -> {});
    pivots.set(0);

    assertThat(Highs.solve(next, start, pivots::incrementAndGet).bound())
        .isCloseTo(cold, within(1e-6));
    assertThat(pivots.get()).isLessThan(coldPivots / 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10, 20, 30, 40})
  void anIntegerOptimumIsThatOfEnumeration(int seed) {
    LinearProgram lp = covering(12, seed, 4, true);
    double least = Double.POSITIVE_INFINITY;
    for (int subset = 0; subset < 1 << 12; subset++) {
      int bits = subset;
      double[] values = IntStream.range(0, 12).mapToDouble(item -> (bits >> item) & 1).toArray();
      LpSolution point = LpSolution.of(lp, values, new double[4]);
      least = point.violation() > 0 ? least : Math.min(least, point.objective());
    }

    LpResult result = highs(() -> {}).solve(lp);

    assertThat(result.optimum().orElseThrow().objective()).isCloseTo(least, within(1e-9));
    assertThat(result.bound()).isBetween(least - 1e-5, least);
  }

  /**
   * Items of sizes 2, 2 and 3 must fill 3, at costs 2, 3 and 4.8. The relaxation takes the first
   * and half of the second, so the best choice, the third alone, is outside the neighbourhood.
   */
  @Test
  void aNeighbourhoodFreesWhatIsFractionalOrDiffersFromTheLastSolution() {
    LpSolver solver = highs(() -> {});
    LinearProgram first = threeItems();
    solver.narrow(first);
    assertThat(solver.solve(first).best().orElseThrow().values()).containsExactly(1, 1, 0);

    assertThat(solver.solve(threeItems()).best().orElseThrow().values()).containsExactly(0, 0, 1);
    LinearProgram second = threeItems();
    solver.narrow(second);
    assertThat(solver.solve(second).best().orElseThrow().objective()).isCloseTo(4.8, within(1e-9));
  }

  private static LinearProgram threeItems() {
    LinearProgram lp = new LinearProgram();
    Terms filled = new Terms();
    for (double[] item : new double[][] {{2, 2}, {2, 3}, {3, 4.8}}) {
      filled.add(lp.addColumn(0, 1, item[1]), item[0]);
      lp.markInteger(lp.columns() - 1);
    }
    lp.addRow(filled, 3, Double.POSITIVE_INFINITY);
    return lp;
  }

  @Test
  void aLimitOnNodesLeavesASolutionAndABoundThatNoThreadChanges() {
    List<LpResult> results =
        IntStream.range(0, 2)
            .parallel()
            .mapToObj(
                run -> highs(() -> {}).solve(covering(60, 0, 12, true), new IntegerLimits(0, 1)))
            .toList();

    LpResult result = results.get(0);
    assertThat(result.status()).isEqualTo(Status.WORK_LIMIT);
    assertThat(result.optimum()).isEmpty();
    double relaxed = LpSolver.forSmallPrograms().solve(covering(60, 0, 12, false)).bound();
    assertThat(result.bound())
        .isBetween(relaxed - 1e-6, result.best().orElseThrow().objective() - 1e-6);
    assertThat(results.get(1)).usingRecursiveComparison().isEqualTo(result);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCheckpointCancelsFromInsideTheNativeCall(boolean whole) {
    AtomicInteger calls = new AtomicInteger();
    LpSolver solver =
        highs(
            () -> {
              if (calls.incrementAndGet() > 3) {
                throw new CancellationException("stop");
              }
            });

    assertThatThrownBy(() -> solver.solve(covering(300, 0, 100, whole))).hasMessage("stop");
    assertThat(calls.get()).isLessThan(20);
  }

  @Test
  void theLibraryIsUnpackedOnceAndAgainOnlyIfItIsDamaged(@TempDir Path folder) throws Exception {
    Path jar = folder.resolve("native solver.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("os/lib.so"));
      zip.write(new byte[] {1, 2, 3});
    }
    URL packed = URI.create("jar:" + jar.toUri() + "!/os/lib.so").toURL();
    Path kept =
        Files.setLastModifiedTime(HighsLibrary.unpack(packed, "lib.so"), FileTime.fromMillis(0));

    assertThat(HighsLibrary.unpack(packed, "lib.so")).isEqualTo(kept).hasParentRaw(folder);
    assertThat(Files.getLastModifiedTime(kept).toMillis()).isZero();
    Files.write(kept, new byte[] {1});
    assertThat(HighsLibrary.unpack(packed, "lib.so")).hasBinaryContent(new byte[] {1, 2, 3});
  }
}
