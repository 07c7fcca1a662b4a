package org.drrim.device;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.drrim.system.Asset;
import org.drrim.system.EnergySystem;
import org.drrim.system.read.DeviceTable;
import org.drrim.uncertainty.Uncertainty;

/**
 * A kind of device.
 *
 * @param table none for loads, which are columns of their networks' tables
 * @param devices those of a case, in the order of their table
 */
public record DeviceType(
    Optional<DeviceTable<?>> table, Function<Uncertainty, List<? extends Device>> devices) {
  /** Makes the device for one row of a table. */
  public interface Maker<T> {
    Device make(T row, int index, Uncertainty uncertainty);
  }

  /** For a table whose records are devices themselves. */
  public static <T extends Asset & Device> DeviceType of(DeviceTable<T> table) {
    return of(table, (row, index, uncertainty) -> row);
  }

  /** For devices that need more than their rows, such as their places in the outcome. */
  public static <T extends Asset> DeviceType of(DeviceTable<T> table, Maker<T> maker) {
    return new DeviceType(Optional.of(table), each(system -> system.all(table.type()), maker));
  }

  /** One device for each element of a network. */
  static <T> DeviceType at(Function<EnergySystem, List<T>> elements, Maker<T> maker) {
    return new DeviceType(Optional.empty(), each(elements, maker));
  }

  private static <T> Function<Uncertainty, List<? extends Device>> each(
      Function<EnergySystem, List<T>> elements, Maker<T> maker) {
    return uncertainty -> {
      List<T> all = elements.apply(uncertainty.system());
      return IntStream.range(0, all.size())
          .mapToObj(index -> maker.make(all.get(index), index, uncertainty))
          .toList();
    };
  }
}
