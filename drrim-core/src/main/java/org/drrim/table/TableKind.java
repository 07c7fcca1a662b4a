package org.drrim.table;

import static org.drrim.table.Dimension.DEGREES;
import static org.drrim.table.Dimension.GAS_FLOW;
import static org.drrim.table.Dimension.GAS_PRICE;
import static org.drrim.table.Dimension.HOURLY_COST;
import static org.drrim.table.Dimension.IMPEDANCE;
import static org.drrim.table.Dimension.KV;
import static org.drrim.table.Dimension.LABEL;
import static org.drrim.table.Dimension.MEASURE;
import static org.drrim.table.Dimension.MVA;
import static org.drrim.table.Dimension.MVAR;
import static org.drrim.table.Dimension.MW;
import static org.drrim.table.Dimension.PLAIN;
import static org.drrim.table.Dimension.PRESSURE;
import static org.drrim.table.Dimension.PRICE;
import static org.drrim.table.Dimension.QUADRATIC_COST;
import static org.drrim.table.Dimension.RAMP;
import static org.drrim.table.Dimension.SHARE;
import static org.drrim.table.Dimension.TEXT;
import static org.drrim.table.Dimension.UNUSED;
import static org.drrim.table.Dimension.WEYMOUTH;

import java.util.List;

/** A table that a study may have. */
public final class TableKind {
  public static final TableKind INFO =
      new TableKind("info", List.of(), new Columns().add(MVA, "baseMVA"));
  public static final TableKind BUS =
      new TableKind(
          "bus",
          List.of("bus_i"),
          new Columns()
              .add(PLAIN, "bus_i type|BUS_TYPE")
              .add(MW, "Pd")
              .add(MVAR, "Qd")
              .add(MW, "Gs no_load_loss")
              .add(MVAR, "Bs")
              .add(KV, "baseKV")
              .add(SHARE, "Vmin Vmax")
              .add(TEXT, "profile q_profile")
              .add(PRICE, "shed_cost")
              .add(SHARE, "shed_max attack_weight")
              .add(PLAIN, "internal free_voltage shares_island enforce_q_limits")
              .add(SHARE, "const_i_p const_i_q const_z_p const_z_q")
              .add(LABEL, "name")
              .add(MEASURE, "geo_x geo_y")
              .add(UNUSED, "area|BUS_AREA Vm Va zone lam_P lam_Q mu_Vmax mu_Vmin"));
  public static final TableKind BRANCH =
      new TableKind(
          "branch",
          List.of("fbus", "tbus"),
          new Columns()
              .add(PLAIN, "fbus tbus")
              .add(IMPEDANCE, "r|BR_R x|BR_X b|BR_B")
              .add(MVA, "rateA rateB")
              .add(SHARE, "ratio|TAP")
              .add(DEGREES, "angle|SHIFT angmin angmax")
              .add(PLAIN, "status|BR_STATUS")
              .add(MW, "p_max")
              .add(MVAR, "q_max")
              .add(PLAIN, "circuit limits_current")
              .add(LABEL, "name")
              .add(UNUSED, "rateC Pf Qf Pt Qt mu_Sf mu_St mu_angmin mu_angmax"));
  public static final TableKind GEN =
      new TableKind(
          "gen",
          List.of("id"),
          new Columns()
              .add(TEXT, "id")
              .add(PLAIN, "bus|GEN_BUS")
              .add(MW, "Pmin Pmax Pg")
              .add(MVAR, "Qmin Qmax Qg")
              .add(SHARE, "Vg")
              .add(PLAIN, "status|GEN_STATUS")
              .add(QUADRATIC_COST, "c2")
              .add(PRICE, "c1")
              .add(HOURLY_COST, "c0")
              .addReserve(MW, PRICE)
              .add(PLAIN, "market grid_forming")
              .add(RAMP, "ramp_up ramp_down")
              .addCommitment("")
              .add(MW, "initial_output")
              .add(Dimension.EMISSIONS, "emissions")
              .add(TEXT, "gas_node")
              .add(SHARE, "efficiency")
              .add(MW, "Pc1 Pc2")
              .add(LABEL, "name")
              .add(UNUSED, "mBase Qc1min Qc1max Qc2min Qc2max ramp_agc ramp_10 ramp_30 ramp_q apf")
              .add(UNUSED, "mu_Pmax mu_Pmin mu_Qmax mu_Qmin"));
  public static final TableKind GENCOST =
      new TableKind(
          "gencost",
          List.of(),
          new Columns()
              .add(PLAIN, "model")
              .add(HOURLY_COST, "startup shutdown")
              .add(PLAIN, "ncost|n"));
  public static final TableKind GAS_NODE =
      new TableKind(
          "gas_node",
          List.of("id"),
          new Columns()
              .add(TEXT, "id")
              .add(PRESSURE, "pressure_min pressure_max")
              .add(GAS_FLOW, "demand")
              .add(TEXT, "profile")
              .add(GAS_PRICE, "shed_cost")
              .add(SHARE, "shed_max"));
  public static final TableKind GAS_PIPE =
      new TableKind(
          "gas_pipe",
          List.of("from", "to"),
          new Columns()
              .add(TEXT, "from to")
              .add(WEYMOUTH, "weymouth")
              .add(GAS_FLOW, "capacity")
              .add(SHARE, "ratio_max fuel")
              .add(PLAIN, "two_way"));
  public static final TableKind PROFILE =
      new TableKind("profile", List.of("period"), new Columns().add(PLAIN, "period"));

  /** What the meters show. No study has it. */
  public static final TableKind READINGS =
      new TableKind(
          "readings", List.of("period"), new Columns().add(PLAIN, "period").add(TEXT, "outage"));

  public static final TableKind SAMPLE =
      new TableKind(
          "sample",
          List.of("sample", "period"),
          new Columns().add(TEXT, "sample").add(PLAIN, "period"));

  public static final TableKind HISTORY =
      new TableKind("history", List.of("time"), new Columns().add(TEXT, "time"));

  private final String tableName;
  private final List<String> keyColumns;
  private final Columns columns;

  public TableKind(String tableName, List<String> keyColumns, Columns columns) {
    this.tableName = tableName;
    this.keyColumns = keyColumns;
    this.columns = columns;
  }

  /** The name of its file or sheet. */
  public String tableName() {
    return tableName;
  }

  /** The columns by which a later source's row finds an earlier one. */
  public List<String> keyColumns() {
    return keyColumns;
  }

  public Columns columns() {
    return columns;
  }

  /** Whether its rows may be keyed by time. */
  public boolean takesStamps() {
    return this == PROFILE || this == HISTORY || this == READINGS;
  }
}
