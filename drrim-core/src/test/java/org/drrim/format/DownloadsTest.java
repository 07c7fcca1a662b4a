package org.drrim.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFiles;
import org.drrim.study.StudyFolder;
import org.drrim.system.CostCurve;
import org.drrim.system.EnergySystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads a few made-up rows in each source's layout with the entry that docs/downloads.md shows. */
class DownloadsTest {
  @TempDir Path root;

  /** A file, its rows, the series that is followed, the first period's start, and the values. */
  static Stream<Arguments> markets() {
    return Stream.of(
        Arguments.of(
            "entsoe-prices.csv",
            """
            "MTU (CET/CEST)","Area","Sequence","Day-ahead Price (EUR/MWh)","Intraday Price (EUR/MWh)"
            "02/01/2025 00:00:00 - 02/01/2025 01:00:00","BZN|FR","Without Sequence","40.5",""
            "02/01/2025 01:00:00 - 02/01/2025 02:00:00","BZN|FR","Without Sequence","-3",""
            """,
            "price",
            "2025-01-02T00:00+01:00",
            new double[] {40.5, -3}),
        Arguments.of(
            "smard.csv",
            """
            Datum von;Datum bis;Netzlast [MWh] Originalaufl\u00F6sungen;Pumpspeicher [MWh] Originalaufl\u00F6sungen
            15.01.2025 00:00;15.01.2025 00:15;1.250;-
            15.01.2025 00:15;15.01.2025 00:30;500,25;-
            """,
            "load",
            "2025-01-15T00:00+01:00",
            new double[] {5000, 2001}),
        Arguments.of(
            "energinet.csv",
            """
            HourUTC;HourDK;PriceArea;SpotPriceDKK;SpotPriceEUR
            2025-01-15 01:00;2025-01-15 02:00;DK2;900,000000;120,600000
            2025-01-15 01:00;2025-01-15 02:00;DK1;745,500000;99,900000
            2025-01-15 00:00;2025-01-15 01:00;DK2;800,000000;107,200000
            2025-01-15 00:00;2025-01-15 01:00;DK1;700,000000;93,800000
            """,
            "price",
            "2025-01-15T00:00Z",
            new double[] {700, 745.5}),
        Arguments.of(
            "pjm.csv",
            """
            datetime_beginning_utc,datetime_beginning_ept,nerc_region,mkt_region,zone,load_area,mw,is_verified
            11/2/2025 5:00:00 AM,11/2/2025 1:00:00 AM,RFC,MIDATL,AE,AECO,700.1,True
            11/2/2025 5:00:00 AM,11/2/2025 1:00:00 AM,RFC,MIDATL,PEP,PEPCO,2100.5,True
            11/2/2025 6:00:00 AM,11/2/2025 1:00:00 AM,RFC,MIDATL,PEP,PEPCO,2000,True
            """,
            "load",
            "2025-11-02T01:00-04:00",
            new double[] {2100.5, 2000}));
  }

  static Stream<Arguments> otherSources() {
    return Stream.of(
        Arguments.of(
            "ercot.csv",
            """
            DeliveryDate,HourEnding,SettlementPoint,SettlementPointPrice,DSTFlag
            03/08/2025,24:00,HB_NORTH, 10,N
            03/09/2025,01:00,HB_NORTH, 20,N
            03/09/2025,01:00,HB_WEST, 99,N
            03/09/2025,02:00,HB_NORTH, 30,N
            03/09/2025,04:00,HB_NORTH, 40,N
            """,
            "price",
            "2025-03-08T23:00-06:00",
            new double[] {10, 20, 30, 40}),
        Arguments.of(
            "aemo.csv",
            """
            REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE
            SA1,2025/01/01 00:05:00,1300.5,80.25,TRADE
            SA1,2025/01/01 00:10:00,1290,-12,TRADE
            """,
            "price",
            "2025-01-01T00:00+10:00",
            new double[] {80.25, -12}),
        Arguments.of(
            "ninja.csv",
            """
            # Wind (Point API) - 52.000, 1.000 - Version: 1.3
            # Units: time in UTC, local_time in Europe/London, electricity in kW
            # {"params": {"lat": "52", "capacity": "2000"}, "units": {"time": "UTC"}}
            time,local_time,electricity
            2019-07-01 00:00,2019-07-01 01:00,500.000
            2019-07-01 01:00,2019-07-01 02:00,1500.500
            """,
            "wind",
            "2019-07-01T00:00Z",
            new double[] {0.5, 1.5005}),
        Arguments.of(
            "pvgis.csv",
            """
            Latitude (decimal degrees):\t48.000
            Slope: 25 deg.


            time,P,G(i),H_sun,T2m,WS10m,Int
            20200601:1010,512.5,600.1,55.2,18.0,2.1,0.0
            20200601:1110,750.0,820.3,60.9,19.5,2.4,0.0

            P: PV system power (W)
            PVGIS, as an example
            """,
            "sun",
            "2020-06-01T10:00Z",
            new double[] {0.0005125, 0.00075}),
        Arguments.of(
            "opsd.csv",
            """
            utc_timestamp,cet_cest_timestamp,AT_load_actual_entsoe_transparency,DE_load_actual_entsoe_transparency
            2019-01-01T00:00:00Z,2019-01-01T01:00:00+0100,,41000
            2019-01-01T01:00:00Z,2019-01-01T02:00:00+0100,6000,40000
            """,
            "load",
            "2019-01-01T00:00Z",
            new double[] {41000, 40000}));
  }

  /** A study in which something follows one series. */
  static StudyFolder following(Path root, String series) {
    StudyFolder study =
        StudyFolder.feeder(root)
            .table("gen", "id,bus,Pmax,c1 / grid,1,Inf," + (series.equals("price") ? series : "50"))
            .table("branch", "fbus,tbus,r,x / 1,2,1e-7,1e-7 / 2,3,1e-7,1e-7");
    return switch (series) {
      case "price" -> study;
      case "load" -> study.settings("loadProfile: load");
      default -> study.table("renewable", "id,bus,capacity,profile / plant,3,2," + series);
    };
  }

  /** The price per MWh, or the MW of all the loads or of the plant. */
  static double[] valuesOf(EnergySystem system, String series) {
    return IntStream.range(0, system.periods())
        .mapToDouble(
            period ->
                switch (series) {
                  case "price" ->
                      ((CostCurve.Polynomial) system.generators().get(0).cost()).c1().at(period);
                  case "load" ->
                      system.buses().stream()
                          .mapToDouble(bus -> bus.pd() * bus.profile().at(period))
                          .sum();
                  default -> 2 * system.renewables().get(0).profile().at(period);
                })
        .toArray();
  }

  private static String entryOnThePage(String file) throws IOException {
    String block =
        Stream.of(Files.readString(Path.of("../docs/downloads.md")).split("```(yaml)?", -1))
            .filter(text -> text.contains("file: " + file))
            .findFirst()
            .orElseThrow();
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(StudyFiles.schema());
    assertThat(schema.validate("data:" + block, InputFormat.YAML)).isEmpty();
    return new YAMLMapper().readTree(block).get(0).toString();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"markets", "otherSources"})
  void thePagesEntryReadsTheFileAsItIs(
      String file, String rows, String series, String start, double[] values) throws IOException {
    LoadedStudy study =
        following(root, series).file(file, rows).source(entryOnThePage(file)).load();

    assertThat(valuesOf(study.system(), series)).containsExactly(values, within(1e-9));
    assertThat(study.system().horizon().times()).startsWith(start);
    assertThat(study.warnings()).allMatch(line -> line.contains("nothing in service follows"));
  }

  @Test
  void anExportOfLoadIsAHistory() throws IOException {
    String rows =
        """
        "Time (CET/CEST)","Day-ahead Total Load Forecast [MW] - BZN|DE-LU","Actual Total Load [MW] - BZN|DE-LU"
        "15.01.2024 00:00 - 15.01.2024 01:00","40000","42000"
        "15.01.2024 01:00 - 15.01.2024 02:00","39000","N/A"
        """;
    EnergySystem system =
        following(root, "load")
            .table("profile", "period,load / 1,1")
            .file("entsoe-load.csv", rows)
            .source(entryOnThePage("entsoe-load.csv"))
            .system();

    assertThat(system.samples().demandShare(0, 0, "load")).isCloseTo(0.05, within(1e-12));
  }
}
