package org.drrim.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.drrim.study.StudyText;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.table.InputException;
import org.drrim.table.TableKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an entry of data may say, and that the entry which a message offers works when pasted. */
class DataEntriesTest {
  @TempDir Path root;

  private StudyFolder download(String series, String rows) {
    return DownloadsTest.following(root, series).file("d.csv", StudyFolder.lines(rows));
  }

  private static double[] numbers(String text) {
    return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static void assertReads(StudyFolder study, String series, String start, String values) {
    EnergySystem system = study.system();
    assertThat(DownloadsTest.valuesOf(system, series))
        .containsExactly(numbers(values), within(1e-9));
    assertThat(system.horizon().times().stream().findFirst().orElse("none")).isEqualTo(start);
  }

  private static List<String> offers(StudyFolder study) {
    List<String> messages;
    try {
      messages = study.load().warnings();
    } catch (InputException refusal) {
      messages = refusal.problems();
    }
    return messages.stream().filter(line -> line.contains("{file: ")).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      price | MTU (CET/CEST),price (EUR/MWh) / 15/01/2025 00:00 - 15/01/2025 01:00,40 | 2025-01-15T00:00 | 40
      price | MTU,price / 02/01/2025 22:00 - 02/01/2025 23:00,1 / 02/01/2025 23:00 - 03/01/2025 00:00,2 | 2025-01-02T22:00 | 1 2
      price | Export of 2025-02-01 / Zeitpunkt;price / 15.01.2025 00:00;40,5 / 15.01.2025 01:00;59,5 | 2025-01-15T00:00 | 40.5 59.5
      price | ,price / 2025-01-15 00:00,40 / 2025-01-15 01:00,60 | 2025-01-15T00:00 | 40 60
      price | period,price / 2025-01-15T00,40 / 2025-01-15T01,60 | 2025-01-15T00:00 | 40 60
      price | HourUTC,price / ,Price (ct/kWh) / 2025-01-15 00:00,4 | 2025-01-15T00:00Z | 40
      price | time,price ($/MWh) / ,$ / 2025-01-15 00:00,40 | 2025-01-15T00:00 | 40
      price | time,price,CO2 (g/kWh),a,a,b (DKK/MWh),c (EUR/MWh),d / 2025-01-15 00:00,40,3,1,1,1,1,"1,500" | 2025-01-15T00:00 | 40
      price | # {"site": {"lat": "50.1", "lon": "8.6"}} / time,price / # a "note, "x": y / 2025-01-15 00:00,40 | 2025-01-15T00:00 | 40
      load  | time,load (kW) / 2025-01-15 00:00,800 / 2025-01-15 01:00,900 | 2025-01-15T00:00 | 0.8 0.9
      """)
  void aSeriesThatLeavesNoDoubtNeedsNoEntry(
      String series, String rows, String start, String values) {
    StudyFolder study = download(series, rows).source("d.csv");
    assertReads(study, series, start, values);
    assertThat(offers(study)).isEmpty();
  }

  /** The choices say which of the offered entries is pasted, at each message in turn. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      price | 0 | Datum von;Datum bis;price / 15.01.2025 00:00;15.01.2025 01:00;40,5 / 15.01.2025 01:00;15.01.2025 02:00;59,5 | 2025-01-15T00:00 | 40.5 59.5
      price | 1 | Datum von;Datum bis;price / 15.01.2025 00:00;15.01.2025 01:00;40,5 / 15.01.2025 01:00;15.01.2025 02:00;59,5 | 2025-01-15T00:00 | 40.5 59.5
      price | 0 | HourUTC;HourDK;Area;price / 2025-01-15 00:00;2025-01-15 01:00;DK1;1 / 2025-01-15 00:00;2025-01-15 01:00;DK2;2 | 2025-01-15T00:00Z | 1
      price | 0 | Day,Hour Ending,price / 01/15/2025,01:00,1 / 01/15/2025,02:00,2 | 2025-01-15T00:00 | 1 2
      price | 0 0 | Date,Hour,price / 2025-01-15,1,7 / 2025-01-15,2,8 | 2025-01-15T01:00 | 7 8
      price | 0 | time,area,price / 2025-01-15 12:00,N,1 / 2025-01-15 13:00,N,2 / 2025-01-15 12:00,S,3 | 2025-01-15T12:00 | 1 2
      price | 0 | time,price / 01/02/2025 00:00,1 / 01/02/2025 01:00,2 | 2025-02-01T00:00 | 1 2
      price | 1 | time,price / 01/02/2025 12:00 AM,1 / 01/02/2025 1:00 AM,2 | 2025-01-02T00:00 | 1 2
      price | 1 | time,price / 01/01/2025 23:00,1 / 01/02/2025 00:00,2 | 2025-01-01T23:00 | 1 2
      price | 0 | time,price / 2025-01-14 12:00,1 / 2025-01-15 00:00,2 | 2025-01-14T00:00 | 1 2
      price | 1 | time,price / 2025-01-14 23:00,1 / 2025-01-14 24:00,2 | 2025-01-14T23:00 | 1 2
      price | 0 | time,price / 2025-01-15 00:00,1 / Total,1 | 2025-01-15T00:00 | 1
      price | 0 | time,price / 2025011500,1 / 2025011501,2 | 2025-01-15T00:00 | 1 2
      price | 0 | time;price / 2025-01-15 00:00;1,250 / 2025-01-15 01:00;420 | 2025-01-15T00:00 | 1250 420
      price | 1 | time;price / 2025-01-15 00:00;1,250 / 2025-01-15 01:00;420 | 2025-01-15T00:00 | 1.25 420
      price | 1 | time,price,Price / 2025-01-15 00:00,1,2 | 2025-01-15T00:00 | 2
      price | 0 | time,Spot [ct/kWh] / 2025-01-15 00:00,4 | 2025-01-15T00:00 | 40
      price | 0 0 | time,tariff_kwh / 2025-01-15 00:00,0.4 | 2025-01-15T00:00 | 400
      price | 0 | time,price (EUR/MWh) / ,ct/kWh / 2025-01-15 00:00,4 | 2025-01-15T00:00 | 4
      price | 0 0 0 | 2025-01-15 00:00,4.5 / 2025-01-15 01:00,5 | 2025-01-15T00:00 | 4.5 5
      load  | 0 0 | time,mw / 2025-01-15 00:00,4.5 | 2025-01-15T00:00 | 4.5
      sun   | 0 | period,sun / 1,120 / 2,310 | none | 0.12 0.31
      pv_kW | 0 | period,PV_kW / 1,120 / 2,310 | none | 0.12 0.31
      sun   | 0 | Slope: 25 deg. / time,sun / 20200601:1010,0.5 / 20200601:1110,0.7 /  / sun: a share | 2020-06-01T10:10 | 1 1.4
      """)
  void theOfferedEntryWorks(
      String series, String choices, String rows, String start, String values) {
    StudyFolder study = download(series, rows).source("d.csv");
    for (double choice : numbers(choices)) {
      study.paste(offers(study).get(0), (int) choice);
    }
    assertReads(study, series, start, values);
    assertThat(offers(study)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      bus    | 0 | bus_i;Pd (kW) / 2;1.250 / 3;420 | 1.25
      bus    | 0 | Bus,P,Q / 2,1250,1 / 3,420,1 | 1.25
      bus    | 0 | bus_i,Pdd (kW) / 2,1250 | 1.25
      bus    | 0 | N,Pbase / 2,1250 | 1.25
      bus    | 0 | Knoten,Pd / 2,1.25 | 1.25
      buss   | 0 | bus_i,Pd / 2,1.25 | 1.25
      """)
  void anEntryForOneFileOfAFolderTakesItsPlace(String table, int choice, String rows, double load) {
    StudyFolder study = StudyFolder.feeder(root).overlay(table, rows);
    study.paste(study.errors().get(0), choice);
    assertThat(study.system().buses().get(1).pd()).isEqualTo(load);
    assertThat(study.load().warnings()).isEmpty();
  }

  @Test
  void aSeriesBesideOtherTablesIsOfferedAndAFolderOfSeriesIsRead() {
    String rows = "time,price / 2025-01-15 00:00,40";
    StudyFolder study = DownloadsTest.following(root.resolve("a"), "price").table("spot", rows);
    assertReads(study.paste(offers(study).get(0), 0), "price", "2025-01-15T00:00", "40");
    assertReads(
        DownloadsTest.following(root.resolve("b"), "price").overlay("spot", rows),
        "price",
        "2025-01-15T00:00",
        "40");
  }

  @Test
  void aMixOfClocksIsSettledByAZone() {
    StudyFolder study =
        download("price", "time,price / 2025-07-01 12:00,1 / 2025-07-01 13:00,2")
            .source("d.csv")
            .overlay("profile", "time,price / 2025-07-01T10:00Z,9 / 2025-07-01T11:00Z,9");
    study.paste(study.warning().replace("timeZone: UTC", "timeZone: Europe/Berlin"), 0);
    assertThat(study.system().horizon().times())
        .containsExactly("2025-07-01T10:00Z", "2025-07-01T11:00Z");
    assertThat(study.load().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      headerRow: 2, lastRow: 3 | time,price / time,price / 2025-01-15 00:00,1 / "legend | 2025-01-15T00:00 | 1
      separator: "!", columns: {2: time, 1: "price (ct/kWh)"} | 4!2025-01-15 00:00 / 5!2025-01-15 01:00 | 2025-01-15T00:00 | 40 50
      columns: {3: price, 1: time} | a;b;c / 2025-01-15 00:00;x;1,5 | 2025-01-15T00:00 | 1.5
      decimal: "." | time;price / 2025-01-15 00:00;1,250 | 2025-01-15T00:00 | 1250
      where: {zone: 2} | time,zone,price / 2025-01-15 00:00,1,5 / 2025-01-15 00:00,2.0,6 | 2025-01-15T00:00 | 6
      timeZone: Europe/Berlin | time,price / 30.03.2025 01:00,1 / 30.03.2025 02:00, / 30.03.2025 03:00,2 | 2025-03-30T01:00+01:00 | 1 2
      timeZone: Europe/Berlin | time,price / 26.10.2025 03:00,4 / 26.10.2025 02:00,3 / 26.10.2025 02:00,2 / 26.10.2025 01:00,1 | 2025-10-26T01:00+02:00 | 1 2 3 4
      timeZone: Europe/Berlin, stamps: end | time,price / 30.03.2025 01:00,1 / 30.03.2025 03:00,2 / 30.03.2025 04:00,3 | 2025-03-30T00:00+01:00 | 1 2 3
      """)
  void whatIsSaidIsFollowed(String keys, String rows, String start, String values) {
    assertReads(
        download("price", rows).source("{file: d.csv, " + keys + "}"), "price", start, values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      colums: {a: b} | s.study.yaml:1: unknown key "colums" in an entry of data; did you mean "columns"?
      table: profil | did you mean "profile"?
      sheet: one | d.csv: is a CSV file, for which its entry of data cannot give sheet
      columns: [time] | columns maps the file's headers to names
      columns: {time: time, prize: price} | names the column "prize", which the file does not have; did you mean "price"?
      where: {price: 7} | no row has the values 7 that its entry of data gives under \"where\"; the rows have 1.5
      headerRow: 0 | headerRow "0" is not a row
      table: profile, headerRow: 9 | d.csv, row 9: is empty, so it is not a header
      headerRow: 2, lastRow: 1 | lastRow 1 is not below headerRow 2
      encoding: Klingon | is not an encoding that Java knows
      separator: ";;" | is not one character
      decimal: "," | "1.5" is not a number with the decimal mark ","
      timeFormat: "YYYY-MM-dd HH:mm" | is not a pattern of a whole time
      timeFormat: "yyyy-MM-dd hh:mm" | is not a pattern of a whole time
      timeFormat: "dd.MM.yyyy HH:mm" | "2025-03-30 02:00" is not a time of the timeFormat
      timeZone: Berlin | is not a time zone
      timeZone: Europe/Berlin | is a time that the clock skips in Europe/Berlin
      stamps: middle | is neither start nor end
      """)
  void aFaultyEntryIsNamed(String keys, String message) {
    assertThat(
            download("price", "time,price / 2025-03-30 02:00,1.5")
                .source("{file: d.csv, " + keys + "}")
                .error())
        .contains(message);
  }

  @Test
  void anyTableMayHaveAnEntryAndACaseItsOwn() {
    StudyFolder study =
        StudyFolder.feeder(root)
            .file("base.dat", "Leistung;20\n")
            .source("{file: base.dat, table: info, columns: {Leistung: baseMVA}}")
            .file(
                "units.txt",
                "\u540D\u79F0,\u7535\u4EF7\ngrid,0.07\n".getBytes(Charset.forName("GBK")))
            .settings(
                "cases: [{name: a, data: {file: units.txt, table: gen, encoding: GBK, columns: {\u540D\u79F0: id, \u7535\u4EF7: c1 (\u5143/kWh)}}}]");
    assertThat(study.system().baseMva()).isEqualTo(20);
    assertThat(DownloadsTest.valuesOf(study.system(), "price")).containsExactly(70);
  }

  @Test
  void aChangedEntryChangesTheDigestOfTheData() {
    StudyFolder folder =
        download("price", "time;price / 2025-01-15 00:00;1,250")
            .settings(
                "cases: [{name: a, data: {file: d.csv, decimal: '.'}}, {name: b, data: {file: d.csv, decimal: ','}}]");
    LoadedStudy study = folder.load();
    assertThat(study.cases().stream().map(study::dataDigest)).doesNotHaveDuplicates();
  }

  @Test
  void casesThatNameOneSeriesShareIt() {
    LoadedStudy study =
        download("price", "time,price / 2025-01-15 00:00,1")
            .file("bus.csv", "bus_i,Pd\n2,1")
            .settings("cases: [{name: a, data: d.csv}, {name: b, data: [bus.csv, d.csv]}]")
            .load();
    assertThat(
            study.cases().stream()
                .map(each -> study.tablesOf(each).get(TableKind.PROFILE).sheets().get(0))
                .distinct())
        .hasSize(1);
  }

  @Test
  void aSheetWithoutAKnownHeaderIsOfferedAnEntry() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      fill(book, "Nodes", "N,Pbase / 1,0 / 2,900", ",");
      fill(book, "Lines", "From,To,R (ohm),X (ohm),Status / 1,2,1.1,0.9,Yes / 1,2,5,5,NO", ",");
      // Each time is 4 s short of the hour.
      fill(book, "profile", "time,price / 2025-01-14T23:59:56,40 / 2025-01-15T00:59:56,41", ",");
      book.write(bytes);
    }
    StudyFolder study =
        new StudyFolder(root)
            .file("net.xlsx", bytes.toByteArray())
            .source("net.xlsx")
            .overlay("info", "baseKV,11 / baseMVA,10");
    assertThat(study.error())
        .startsWith("net.xlsx, sheet Nodes: no row near the top names a column of the bus table");

    EnergySystem system = study.paste(study.error(), 0).system();
    assertThat(system.buses()).extracting(Bus::pd).containsExactly(0.0, 0.9);
    assertThat(system.branches()).hasSize(1);
    assertThat(system.horizon().times()).containsExactly("2025-01-15T00:00", "2025-01-15T01:00");
  }

  static void fill(XSSFWorkbook book, String name, String rows, String separator) {
    XSSFSheet sheet = book.createSheet(name);
    for (String line : rows.split(" / ", -1)) {
      XSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
      Stream.of(line.split(separator, -1))
          .forEach(text -> row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text));
    }
  }

  @Test
  void aCaseThatSwitchesLinesKeepsTheSupply() {
    StudyFolder study =
        new StudyFolder(root)
            .source("tables")
            .table("info", "baseKV,11 / baseMVA,10")
            .table("loads", "Bus,P (kW) / 2,100 / 3,100")
            .table(
                "lines",
                "From,To,R (ohm),X (ohm),Status / 1,2,1,1,closed / 2,3,1,1,closed / 3,1,1,1,open")
            .file("switching.csv", "fbus,tbus,status\n1,2,0\n3,1,1")
            .settings("cases: [{name: switched, data: switching.csv}]");
    assertThat(study.system().buses())
        .filteredOn(Bus::reference)
        .extracting(Bus::number)
        .containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      a.nc   | \u0089HDF\\r\\n | a netCDF or HDF5 file
      a.txt  | Clear\\nNew Circuit.feeder basekv=11 | an OpenDSS model
      a.raw  | 0, 100.0, 33, 0, 1, 60.0 | a PSS/E case
      a.txt  | 1,'A',138.0\\n0 / END OF BUS DATA, BEGIN LOAD DATA | a PSS/E case
      a.json | {"_module": "pandapipes.pandapipes_net", "_class": "pandapipesNet"} | a pandapipes network
      a.json | {"bus": {"1": {"bus_i": 1, "source_id": ["bus", 1]}}, "per_unit": true} | a PowerModels network
      a.mat  | # Created by Octave 9.2.0\\n# name: mpc | in Octave's text format
      """)
  void aFormatThatIsNotReadIsNamed(String file, String start, String name) {
    byte[] content = (start.replace("\\r", "\r").replace("\\n", "\n") + "\n").getBytes(ISO_8859_1);
    assertThat(new StudyFolder(root).file(file, content).source(file).error())
        .startsWith(file + ": is " + name);
  }

  @Test
  void aNameInAnotherEncodingIsOfferedThatEncoding() {
    StudyFolder study =
        StudyFolder.feeder(root)
            .table("gen", "id,bus,Pmax,c1 / grid,1,10,\u7535\u4EF7")
            .file("d.csv", "period,\u7535\u4EF7\n1,400\n".getBytes(Charset.forName("GBK")))
            .source("d.csv");
    assertReads(study.paste(study.error(), 0), "price", "none", "400");
  }

  @Test
  void theKeysOfAFolderHoldForItsFilesButOneThatHasItsOwn() {
    StudyFolder study =
        DownloadsTest.following(root, "price")
            .file("in/a.csv", "time;price\n2025-01-15 00:00;1,250")
            .file("in/b.csv", "time;other\n15.01.2025 01h00;1")
            .source("{file: in, decimal: '.', timeZone: UTC}")
            .source(
                "{file: in/b.csv, table: profile, timeFormat: \"dd.MM.yyyy HH'h'mm\", timeZone: CET}");
    assertReads(study, "price", "2025-01-15T00:00Z", "1250");
  }

  @Test
  void aPackedStudyKeepsAnEntryForAFileOutsideIt() {
    StudyText text =
        new StudyText("s.study.yaml", "data:\n  - {file: ../d.csv, columns: {a: time}}\n");
    assertThat(text.data()).containsExactly("../d.csv");
    assertThat(text.withData(0, "external/1/d.csv").text())
        .contains("{file: \"external/1/d.csv\", columns: {a: time}}");
  }
}
