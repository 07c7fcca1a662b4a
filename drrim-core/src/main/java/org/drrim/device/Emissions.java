package org.drrim.device;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.drrim.program.Dispatch;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.system.EnergySystem;

/** What units emit, in tonnes an hour. Each unit adds its own, in both stages. */
public final class Emissions {
  /** That of all the units that cannot run backwards, as element 0. */
  static final Quantity PLAIN = new Quantity("emissions");

  /** By generator. It counts only where it is above 0, since exports earn no credit. */
  static final Quantity OF_IMPORT = new Quantity("emissions of an import");

  private Emissions() {}

  /** The tonnes an hour of a dispatch. */
  public static double of(EnergySystem system, Dispatch dispatch) {
    return dispatch.get(PLAIN, 0)
        + Arrays.stream(dispatch.all(OF_IMPORT, system.generators().size()))
            .filter(tonnes -> tonnes > 0)
            .sum();
  }

  /** Whether any unit of a stage has a rate of emissions. */
  public static boolean exist(EnergySystem system, Program program) {
    return program.reading(PLAIN, 0).size() > 0
        || IntStream.range(0, system.generators().size())
            .anyMatch(unit -> program.reading(OF_IMPORT, unit).size() > 0);
  }
}
