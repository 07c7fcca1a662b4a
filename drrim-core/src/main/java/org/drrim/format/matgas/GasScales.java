package org.drrim.format.matgas;

import org.drrim.format.equipment.ForeignRow;
import org.drrim.table.InputException;

/**
 * Converts a matgas file's values to the units that the defaults are for: kcf an hour, and bar.
 *
 * @param pascals in the file's unit of pressure
 * @param metres in its unit of length
 * @param kilogramsPerSecond in its unit of flow
 * @param kilogramsPerKcf at 60 degrees Fahrenheit and one atmosphere
 * @param soundSpeed in m/s
 */
record GasScales(
    double pascals,
    double metres,
    double kilogramsPerSecond,
    double kilogramsPerKcf,
    double soundSpeed) {
  private static final double PASCALS_PER_BAR = 1e5;
  private static final double SECONDS_PER_HOUR = 3600;
  private static final double CUBIC_METRES_PER_KCF = 28.316846592;
  private static final double STANDARD_PASCALS = 101_325;
  private static final double STANDARD_KELVIN = 288.706;
  private static final double GAS_CONSTANT = 8.314;
  private static final double AIR_KG_PER_MOL = 0.02896;

  /** What the file leaves out has GasModels' default. */
  static GasScales of(ForeignRow file) {
    if (!file.text("units").equals("si")) {
      throw new InputException(
          file.place()
              + ": is a matgas file of GasModels whose mgc.units is not 'si'; only those in SI units are read");
    }
    boolean perUnit = file.flag("is_per_unit", file.flag("per_unit", false));
    double molarMass =
        file.positive(
            "gas_molar_mass", AIR_KG_PER_MOL * file.positive("gas_specific_gravity", 0.6));
    double squaredSpeed =
        file.positive("R", GAS_CONSTANT)
            * file.positive("temperature", STANDARD_KELVIN)
            / molarMass;
    return new GasScales(
        perUnit ? file.positive("base_pressure") : 1,
        perUnit ? file.positive("base_length") : 1,
        perUnit ? file.positive("base_flow") : 1,
        CUBIC_METRES_PER_KCF * STANDARD_PASCALS * molarMass / (GAS_CONSTANT * STANDARD_KELVIN),
        file.positive("sound_speed", Math.sqrt(squaredSpeed)));
  }

  double bar(double pressure) {
    return pressure * pascals / PASCALS_PER_BAR;
  }

  double kcfPerHour(double flow) {
    return flow * kilogramsPerSecond * SECONDS_PER_HOUR / kilogramsPerKcf;
  }

  double perKcf(double price) {
    return price / kilogramsPerSecond * kilogramsPerKcf;
  }

  /** In SI units the squared pressure falls by friction L a^2 / (D A^2) times the squared flow. */
  double weymouth(ForeignRow pipe) {
    double diameter = pipe.positive("diameter");
    double area = Math.PI * diameter * diameter / 4;
    double conversion = SECONDS_PER_HOUR / kilogramsPerKcf * PASCALS_PER_BAR;
    return diameter
        * area
        * area
        / (pipe.positive("friction_factor")
            * pipe.positive("length")
            * metres
            * soundSpeed
            * soundSpeed)
        * conversion
        * conversion;
  }
}
