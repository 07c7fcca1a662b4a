package org.drrim.device;

import org.drrim.program.Decision;
import org.drrim.program.Quantity;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;
import org.jspecify.annotations.Nullable;

/** The kinds of dispatchable unit, with their words and the names of their readings. */
public enum UnitKind {
  MARKET("market purchase", "Market", Decision.Account.MARKET),
  GENERATOR("generator", "Generators", Decision.Account.GENERATORS),
  CONVERTER("converter", "Converters", Decision.Account.CONVERTERS),
  GAS_SOURCE("gas source", "Sources", Decision.Account.GAS);

  final String noun;
  private final String part;
  final Decision.Account account;

  UnitKind(String noun, String part, Decision.Account account) {
    this.noun = noun;
    this.part = part;
    this.account = account;
  }

  /** Markets are generators to every reading. */
  public Quantity output() {
    return isOfGen() ? Quantity.GENERATION : new Quantity(noun + " output");
  }

  public Quantity up() {
    return ReserveModel.up(part);
  }

  public Quantity down() {
    return ReserveModel.down(part);
  }

  /** 1 while it runs, which is always unless it is committed. */
  public Quantity on() {
    return new Quantity(output().name() + " on");
  }

  /** The column of a balance that it counts in. */
  public String part() {
    return part;
  }

  boolean isOfGen() {
    return this == MARKET || this == GENERATOR;
  }

  String table() {
    return isOfGen() ? "gen" : this == CONVERTER ? "converter" : "gas_source";
  }

  String outputWord() {
    return isOfGen() ? "output" : this == CONVERTER ? "level" : "supply";
  }

  String minColumn() {
    return isOfGen() ? "Pmin" : "min";
  }

  String maxColumn() {
    return isOfGen() ? "Pmax" : "max";
  }

  Unit unit() {
    return this == GAS_SOURCE ? Unit.GAS : Unit.MW;
  }

  /** The balance that lists its reserves. A converter's level is in none. */
  @Nullable Terminal terminal() {
    return isOfGen() ? Terminal.BUS : this == GAS_SOURCE ? Terminal.GAS_NODE : null;
  }
}
