package org.drrim.format.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReaderTest {
  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bus_i;type;Pd;Qd / 1;3;0;0 / 2;1;1,5;0,5 / 3;1;0,25;0,125",
        "sep=; / bus_i;type;Pd;Qd / 1;3;0;0 / 2;1;1.5;0.5 / 3;1;0.25;0.125",
        "bus_i\ttype\tPd\tQd / 1\t3\t\t / 2\t1\t1,5\t0,5 / 3\t1\t0,25\t0,125",
        "bus_i,type,Pd,Qd / 1,3,0,0 / 2,1,\"1,5\",\"0,5\" / 3,1,\"0,25\",\"0,125\"",
        "bus_i,type,Pd,Qd\r1,3,0,0\r2,1,1.5,0.5\r\n3,1,0.25,0.125\r\r",
        "bus_i,type,Pd,Qd,, / 1,3,0,0,, / 2,1,1.5,0.5, / ,,,,, / 3,1,0.25,0.125",
        " QD , Bus I ,BUS_TYPE,pd / 0, 1.0 ,3.0,0 / 5e-1,2,1,+1.5 / .125,3,1,\u00A00.25",
        "Feeder A; winter /  / ,,, / bus_i,type,Pd,Qd / # a note / 1,3,0,0 / 2,1,1.5,0.5 / 3,1,0.25,0.125",
        ",bus_i,name,type,Pd,Qd / 0,1,\"a, \"\"b\"\"\n\",3,0,0 / 1,2,c,1,1.5,0.5 / 2,3,d,1,0.25,0.125",
        "bus_i,type,Pd (MW),Qd [MVAr] / 1,3,0,0 / 2,1,1.5,0.5 / 3,1,0.25,0.125",
        "bus_i,type,Pd/kW,Qd_kvar / 1,3,0,0 / 2,1,1500,500 / 3,1,250,125",
        "bus_i,type,Pd,Qd / -,-,kW,(kVAr) / 1,3,0,0 / 2,1,1500,500 / 3,1,250,125",
        ",,kW,kVAr / bus_i,type,Pd,Qd / 1,3,0,0 / 2,1,1500,500 / 3,1,250,125",
        "bus_i;type;Pd in kW;Qd in kVAr / 1;3;0;0 / 2;1;1.500,0;500 / 3;1;250;125",
      })
  void everyDialectGivesTheSameSystem(String rows) {
    StudyFolder study = StudyFolder.feeder(root.resolve("dialect")).table("bus", rows);

    study.assertSameSystemAs(StudyFolder.feeder(root.resolve("plain")));
    assertThat(study.load().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void everyEncodingGivesTheSameNamesAndDigest(String encoding, boolean mark) {
    String text = "id,bus,Pmax,c1\nS\u00FCd \u20AC,1,10,50\n";
    StudyFolder study = StudyFolder.feeder(root).file("tables/gen.csv", text);
    String digest = study.load().dataDigest(study.load().cases().get(0));

    String saved = (mark ? "\uFEFF" : "") + text.replace("\n", "\r\n");
    study.file("tables/gen.csv", saved.getBytes(Charset.forName(encoding)));

    assertThat(study.system().generators().get(0).id()).isEqualTo("S\u00FCd \u20AC");
    assertThat(study.load().dataDigest(study.load().cases().get(0))).isEqualTo(digest);
  }

  @Test
  void aChineseTableIsReadAndItsEncodingIsNamed() {
    String id = "\u71C3\u6C14\u8F6E\u673A\u53D1\u7535\u673A\u7EC4\u4E00\u53F7";
    byte[] gbk = ("id,bus,Pmax,c1\n" + id + ",1,10,50\n").getBytes(Charset.forName("GBK"));
    StudyFolder study = StudyFolder.feeder(root).file("tables/gen.csv", gbk);

    assertThat(study.system().generators().get(0).id()).isEqualTo(id);
    assertThat(study.warning()).contains("guessed as GB18030");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\r\r\n"})
  void lineEndingsChangeNeitherTheTableNorItsDigest(String ending) {
    String text = "bus_i,type,Pd,Qd\n-,-,kW,kVAr\n1,3,0,0\n2,1,1500,500\n3,1,250,125";
    // Long enough that an ending straddles the pieces of the digest.
    String longer = text + "\n# \uD83D\uDD0C".repeat(9000);
    StudyFolder study = StudyFolder.feeder(root.resolve("a")).file("tables/bus.csv", longer);
    String digest = study.load().dataDigest(study.load().cases().get(0));

    study.file("tables/bus.csv", longer.replace("\n", ending));

    study.assertSameSystemAs(StudyFolder.feeder(root.resolve("plain")));
    assertThat(study.load().dataDigest(study.load().cases().get(0))).isEqualTo(digest);
  }

  @Test
  void anotherCodePageIsWarnedOf() {
    String text = "id,bus,Pmax,c1\n\u0441\u0435\u0442\u044C,1,10,50\n";
    byte[] cyrillic = text.getBytes(Charset.forName("windows-1251"));

    assertThat(StudyFolder.feeder(root).file("tables/gen.csv", cyrillic).warning())
        .startsWith("tables/gen.csv: is not UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"baseMVA,12.5", ",INFO / version,2 / baseMVA,12.5", "Base MVA / 12,5"})
  void baseMvaStandsInARowOrAColumn(String rows) {
    assertThat(StudyFolder.feeder(root).table("info", rows).system().baseMva()).isEqualTo(12.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bus    | bus_i,Pd / 2,"1,500"           | "1,500" is ambiguous, since "," may be a decimal mark
          bus    | bus_i;Pd / 2;1.500             | "1.500" is ambiguous, since "." may be a decimal mark
          bus    | bus_i,Pd / 2,1,5               | row 2, cell 3: "5" stands under no header; if a decimal comma
          bus    | bus_i,Pd / 2,"1.5              | row 2: is not valid CSV
          bus    | bus_i,Pd / 2,=1+1              | a formula counts only in a workbook
          bus    | bus_i,Pd / 2,#DIV/0!           | holds the spreadsheet error #DIV/0!
          bus    | 2,1,1.5                        | no row near the top names a column of the bus table
          bus    | bus_i,Pd,PD / 2,1,2            | column PD: repeats the column "Pd"
          bus    | bus_i,shed_cots / 2,1          | unknown column "shed_cots"; did you mean "shed_cost"?
          bus    | bus_i,Load / 2,1 | could be in two units; name it "Load (kW)" or "Load (MW)"
          bus    | bus_i,Pd (kW) at peak / 2,1    | unknown column "Pd (kW) at peak"; did you mean "Pd"?
          bus    | bus_i,Pd (hp) / 2,1 | the unit "hp" cannot be converted; give the column in MW
          bus    | bus_i,Vmax (kV) / 2,11         | the unit "kV" cannot be converted
          branch | fbus,tbus,r (ohm) / 1,2,0.1    | 0.1 ohm needs baseKV
          branch | fbus,tbus,rateA (A) / 1,2,400  | 400 A needs baseKV
          branch | fbus,tbus,rating / 1,2,4       | name it "rating (MVA)" or "rating (A)"
          gen    | id,c1 ($/MWh),c0 (EUR/h) / grid,1,1 | money is in "eur" here but in "$"
          info   | baseMWA / 100                  | no row near the top names a column of the info table
          brnach | fbus,tbus / 1,2                | more/brnach.csv: unknown table "brnach"; did you mean "branch"?
          """)
  void whatWouldBeAGuessIsRefused(String table, String rows, String message) {
    assertThat(StudyFolder.feeder(root).overlay(table, rows).error()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bus   | bus_i,owner / 2,city             | row 1: unknown column "owner" is not read
          bus   | Loads in kW / bus_i,Pd / 2,1     | row 1: the title mentions "kW"
          bus   | 2,1 / bus_i,Pd / 3,1             | row 1: stands above the header
          bus   | bus_i,Pd,Qd / 2,1                | row 2: has 2 cells for the header's 3
          gen   | id,bus,Pmax,c1 / #dg,2,1,70      | row 2: "#dg" is read as data
          info  | Made by the planning team        | gives no baseMVA, so it is not read
          costs | a,b / 1,2                        | unknown table "costs" is not read
          """)
  void whatIsPassedOverIsWarnedOf(String table, String rows, String message) {
    assertThat(StudyFolder.feeder(root).overlay(table, rows).warning()).contains(message);
  }

  @Test
  void aPricePerKilowattHourIsConverted() {
    StudyFolder study = StudyFolder.feeder(root.resolve("converted"));

    study
        .table("gen", "id,bus,Pmax (kW),c1 ($/kWh) / grid,1,10000,0.05")
        .assertSameSystemAs(StudyFolder.feeder(root.resolve("plain")));
  }

  @Test
  void gasInAnotherUnitNeedsItsHeatingValue() {
    StudyFolder study =
        StudyFolder.multiEnergyInFullUse(root).overlay("gas_node", "id,demand (m3/h) / b,2");

    assertThat(study.error()).contains("the tables give gas in \"m3\"", "heatingValue");
    assertThat(study.settings("heatingValue: 0.0103").load().warnings()).isEmpty();
  }

  @Test
  void aFolderGivesItsCsvFilesAndPassesOverLockFiles() {
    StudyFolder study =
        StudyFolder.feeder(root)
            .file("tables/~$assets.xlsx", "lock")
            .file("tables/.~lock.bus.csv#", "lock")
            .file("tables/._bus.csv", "fork")
            .file("tables/assets.xlsx", "");

    assertThat(study.warning()).startsWith("tables/assets.xlsx: is not read");
    assertThat(study.source("tables/~$assets.xlsx").error()).contains("is the lock file");
  }
}
