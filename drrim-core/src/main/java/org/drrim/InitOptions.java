package org.drrim;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.drrim.init.StartValue;
import org.drrim.result.Coordinates;
import org.drrim.study.DataList;
import org.drrim.table.DataEntry;
import org.drrim.task.Workspace;
import org.drrim.text.Numbers;

/** What a new project starts from, and values for what that lacks. Instances are immutable. */
public final class InitOptions {

  final List<Path> data;
  final Optional<Coordinates> project;
  final BiFunction<Coordinates, String, Path> archives;
  final Map<StartValue, Double> values;
  final List<DataEntry> entries;

  private InitOptions(
      List<Path> data,
      Optional<Coordinates> project,
      BiFunction<Coordinates, String, Path> archives,
      Map<StartValue, Double> values,
      List<DataEntry> entries) {
    this.entries = entries;
    this.data = data;
    this.project = project;
    this.archives = archives;
    this.values = values;
  }

  /**
   * Starts from files and folders.
   *
   * @param data in the order of a study's data; or one inputs archive or folder of a shared study;
   *     or none, for a small example
   * @return options with no values
   */
  public static InitOptions from(List<Path> data) {
    return new InitOptions(
        List.copyOf(data), Optional.empty(), Workspace.NO_ARCHIVES, Map.of(), List.of());
  }

  /**
   * Starts from a published study project, which needs {@link #archives}.
   *
   * @param project its coordinates
   * @return options with no values
   */
  public static InitOptions from(Coordinates project) {
    return new InitOptions(
        List.of(), Optional.of(project), Workspace.NO_ARCHIVES, Map.of(), List.of());
  }

  /**
   * Lets a shared study come from other projects.
   *
   * @param resolver what finds their archives
   * @return the changed options
   */
  public InitOptions archives(ArchiveResolver resolver) {
    return new InitOptions(data, project, StudyException.unguarded(resolver), values, entries);
  }

  /**
   * Says how some of the files are to be read.
   *
   * @param text entries of data as a study file would have them, with commas between them
   * @return the changed options
   * @throws StudyException if an entry is faulty
   */
  public InitOptions entries(String text) {
    return new InitOptions(
        data,
        project,
        archives,
        values,
        StudyException.guard(() -> DataList.parse(text, "drrim.entries")));
  }

  /**
   * Gives the voltage that converts ohms and amperes.
   *
   * @param kilovolts line to line
   * @return the changed options
   * @throws StudyException if the value is out of range
   */
  public InitOptions baseKv(double kilovolts) {
    return with(StartValue.BASE_KV, kilovolts, kilovolts > 0, "above 0");
  }

  /**
   * Gives the base of values in per unit.
   *
   * @param mva the base power
   * @return the changed options
   * @throws StudyException if the value is out of range
   */
  public InitOptions baseMva(double mva) {
    return with(StartValue.BASE_MVA, mva, mva > 0, "above 0");
  }

  /**
   * Names the supply, where no bus has type 3.
   *
   * @param number the bus's number
   * @return the changed options
   * @throws StudyException if the value is out of range
   */
  public InitOptions supplyBus(int number) {
    return with(StartValue.SUPPLY_BUS, number, number >= 0, "0 or more");
  }

  /**
   * Prices the power that the data leave free.
   *
   * @param perMwh the price
   * @return the changed options
   * @throws StudyException if the value is out of range
   */
  public InitOptions price(double perMwh) {
    return with(StartValue.PRICE, perMwh, true, "a finite number");
  }

  /**
   * Sets how far the proposed ratings lie above the flows.
   *
   * @param share 0.2 for 20 %
   * @return the changed options
   * @throws StudyException if the value is out of range
   */
  public InitOptions headroom(double share) {
    return with(
        StartValue.HEADROOM,
        share,
        share >= 0 && share <= 5,
        "a share from 0 to 5, such as 0.2 or 20%");
  }

  private InitOptions with(StartValue name, double value, boolean fits, String range) {
    if (!fits || !Double.isFinite(value)) {
      throw new StudyException(
          name.property() + " is " + Numbers.format(value) + ", but must be " + range);
    }
    Map<StartValue, Double> changed = new EnumMap<>(StartValue.class);
    changed.putAll(values);
    changed.put(name, value);
    return new InitOptions(data, project, archives, changed, entries);
  }
}
