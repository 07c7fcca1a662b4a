package org.drrim.format.matpower;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.drrim.result.Metric;
import org.drrim.study.StudyFolder;
import org.drrim.table.InputException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

class MatFileTest {
  @TempDir Path root;

  private static Matrix matrix(double[]... rows) {
    Matrix matrix = Mat5.newMatrix(rows.length, rows[0].length);
    for (int at = 0; at < matrix.getNumElements(); at++) {
      matrix.setDouble(at, rows[at % rows.length][at / rows.length]);
    }
    return matrix;
  }

  private static Struct feeder() {
    return Mat5.newStruct()
        .set("version", Mat5.newString("2"))
        .set("baseMVA", Mat5.newScalar(10))
        .set(
            "bus",
            matrix(
                new double[] {1, 3, 0, 0, 0, 0, 1, 1, 0, 11, 1, 1.1, 0.9},
                new double[] {2, 1, 1.5, 0.5, 0, 0, 1, 1, 0, 11, 1, 1.1, 0.9}))
        .set("gen", matrix(new double[] {1, 0, 0, 9, -9, 1, 10, 1, 10, 0}))
        .set("branch", matrix(new double[] {1, 2, 0.01, 0.02, 0, 0, 0, 0, 0, 0, 1, -360, 360}))
        .set("gencost", matrix(new double[] {2, 0, 0, 2, 20, 0}));
  }

  private static byte[] saved(String name, Struct struct, int compression) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    Mat5.newWriter(Sinks.wrap(buffer))
        .setDeflateLevel(compression)
        .writeMat(Mat5.newMatFile().addArray(name, struct));
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  private StudyFolder study(byte[] file) {
    return new StudyFolder(root).source("c.mat").file("c.mat", file);
  }

  @ParameterizedTest
  @CsvSource({"mpc, 0", "ans, 6"})
  void aStructOfAnyNameIsACase(String name, int compression) throws IOException {
    StudyFolder study = study(saved(name, feeder(), compression));
    assertThat(study.solve().metric(Metric.TOTAL_COST).orElseThrow())
        .isCloseTo(30, withinPercentage(0.1));
    assertThat(study.system().buses().get(1).origin().cell("Pd"))
        .isEqualTo("c.mat, " + name + ".bus, row 2, column Pd");
  }

  @Test
  void whatCannotBeReadIsNamed() throws IOException {
    assertThat(study("MATLAB 7.3 MAT-file, Platform: GLNXA64".getBytes(UTF_8)).error())
        .contains("version 7.3", "save('case-v7.mat', 'mpc', '-v7')");
    assertThat(study("# Created by Octave".getBytes(UTF_8)).error())
        .contains("is in Octave's text format");
    assertThat(study(saved("mpc", feeder().set("bus", matrix(new double[7])), 0)).error())
        .contains("mpc.bus, row 1: has 7 columns, but needs 13");
    Struct deep = feeder();
    for (int level = 0; level < 60; level++) {
      deep = Mat5.newStruct().set("inner", deep);
    }
    assertThat(study(saved("mpc", deep, 6)).error()).contains("nested deeper than the limit");
  }

  @Test
  @Tag("slow")
  void aDamagedFileGivesASystemOrAMessage() throws IOException {
    byte[] sound = saved("mpc", feeder(), 0);
    Random random = new Random(18);
    int refused = 0;
    for (int round = 0; round < 1000; round++) {
      byte[] file = sound.clone();
      file[120 + random.nextInt(file.length - 120)] = (byte) random.nextInt(256);
      try {
        study(file).load();
      } catch (InputException failure) {
        assertThat(failure.problems())
            .allMatch(problem -> problem.matches("(c\\.mat|s\\.study).*"));
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 900);
  }
}
