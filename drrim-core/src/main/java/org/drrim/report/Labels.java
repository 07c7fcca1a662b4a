package org.drrim.report;

import org.drrim.result.Status;

/** Plain words for the names that study files and results use. */
final class Labels {
  /** A setting's meaning and unit. */
  record Setting(String meaning, String unit) {}

  private Labels() {}

  static String of(Status status) {
    return status.label().replace('-', ' ');
  }

  static Setting setting(String name) {
    return switch (name) {
      case "method" -> new Setting("How real-time cost is weighed", "");
      case "recourse" -> new Setting("How real time responds", "");
      case "attackLevel" -> new Setting("Largest false shift", "share of a load");
      case "renewableDeviation" -> new Setting("Largest forecast error", "share of capacity");
      case "renewableErrors" -> new Setting("Errors of plants that follow one series", "");
      case "demandDeviation" ->
          new Setting("Largest error of a demand forecast", "share of the demand");
      case "radius" -> new Setting("Distrust of the samples", "share of the range");
      case "sampleCount" -> new Setting("Samples that the plan learns from", "days");
      case "analysis" -> new Setting("What is worked out besides the plan", "");
      case "seed" -> new Setting("Seed of the drawn samples", "");
      case "testDaysAfter" -> new Setting("Samples before the test days", "days");
      case "currency" -> new Setting("Currency of the prices", "");
      case "testSamples" -> new Setting("Most test days", "days");
      case "loadScale" -> new Setting("Scale of every demand", "factor");
      case "loadProfile" -> new Setting("Series of the loads without a profile", "");
      case "start" -> new Setting("First period", "");
      case "periods" -> new Setting("Length of the plan", "periods");
      case "days" -> new Setting("Dates that the case covers", "");
      case "typicalDays" -> new Setting("Days that are planned for all", "days");
      case "backtest" -> new Setting("Each day is replayed on what happened", "");
      case "investment" -> new Setting("Yearly cost of the additions", "$");
      case "periodHours" -> new Setting("Length of a period", "h");
      case "voltageMin" -> new Setting("Lowest voltage allowed", "p.u.");
      case "voltageMax" -> new Setting("Highest voltage allowed", "p.u.");
      case "network" -> new Setting("Model of the power network", "");
      case "hiddenOverloads" -> new Setting("Overloads that false readings hide", "");
      case "supplyVoltage" -> new Setting("Voltage at a reference bus", "");
      case "settlement" -> new Setting("What real time pays for a change", "");
      case "redispatch" -> new Setting("What real time may move", "");
      case "reserveMargin" -> new Setting("Least reserve, up and down", "share of the load");
      case "commitment" -> new Setting("Generators are switched on and off", "");
      case "outages" -> new Setting("Outages of single elements", "");
      case "outageProbability" -> new Setting("Chance of each outage", "share of the periods");
      case "outageSecurity" -> new Setting("What the plan does about outages", "");
      case "closeTies" -> new Setting("Ties restore the supply", "");
      case "shedCost" -> new Setting("Default cost of shedding", "$/MWh");
      case "carbonPrice" -> new Setting("Price of emissions", "$/t");
      case "carbonCap" -> new Setting("Most emissions of the schedule", "t");
      case "heatingValue" -> new Setting("Energy in gas", "MWh/gas unit");
      case "gasSegments" -> new Setting("Pieces of a pipe's pressure curve", "segments");
      case "gap" -> new Setting("Gap at which the solve stops", "share of the cost");
      case "maxRounds" -> new Setting("Most rounds of the solve", "rounds");
      case "solver" -> new Setting("Solver of the linear programs", "");
      case "certify" -> new Setting("Let the proof run longer", "");
      default -> new Setting("", "");
    };
  }
}
