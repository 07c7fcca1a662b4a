package org.drrim.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.drrim.device.Carbon;
import org.drrim.device.CarrierNode;
import org.drrim.device.Converter;
import org.drrim.device.DemandError;
import org.drrim.device.Device;
import org.drrim.device.DeviceType;
import org.drrim.device.GasLoadModel;
import org.drrim.device.GasSource;
import org.drrim.device.Hub;
import org.drrim.device.LoadModel;
import org.drrim.device.PowerToGas;
import org.drrim.device.RenewableModel;
import org.drrim.device.ReserveMargin;
import org.drrim.device.Shiftable;
import org.drrim.device.constraint.SumLimit;
import org.drrim.device.generator.GeneratorModel;
import org.drrim.device.store.Store;
import org.drrim.outage.GridFormer;
import org.drrim.outage.OutageTable;
import org.drrim.settings.Settings;
import org.drrim.system.EnergySystem;
import org.drrim.system.read.DeviceTable;
import org.drrim.table.Problems;
import org.drrim.table.Schema;
import org.drrim.uncertainty.Uncertainty;

/**
 * Every kind of device. Hubs and nodes come after all that may supply them, and carbon after all
 * that emits.
 */
public final class Devices {
  public static final List<DeviceType> TYPES =
      List.of(
          GeneratorModel.TYPE,
          RenewableModel.TYPE,
          Shiftable.TYPE,
          LoadModel.TYPE,
          Store.TYPE,
          ReserveMargin.TYPE,
          Converter.TYPE,
          Hub.TYPE,
          GasSource.TYPE,
          GasLoadModel.TYPE,
          PowerToGas.TYPE,
          CarrierNode.TYPE,
          Carbon.TYPE,
          SumLimit.TYPE,
          DemandError.TYPE);

  private Devices() {}

  /** The devices' tables, and then those that name devices. */
  public static List<DeviceTable<?>> tables() {
    return Stream.concat(
            TYPES.stream().<DeviceTable<?>>flatMap(type -> type.table().stream()),
            Stream.of(GridFormer.TABLE, OutageTable.TABLE))
        .toList();
  }

  public static Schema schema() {
    return Schema.with(tables().stream().map(DeviceTable::kind).toList());
  }

  /** Reports the faults of the devices that depend on a case's settings. */
  public static void check(EnergySystem system, Settings settings, Problems problems) {
    asListed(new Uncertainty(system, settings))
        .forEach(device -> device.check(settings, system, problems));
    GeneratorModel.warnOfUnusedStarts(system.generators(), settings, problems);
  }

  /** A case's devices, in the order of their tables. */
  public static List<Device> asListed(Uncertainty uncertainty) {
    return TYPES.stream()
        .<Device>flatMap(type -> type.devices().apply(uncertainty).stream())
        .toList();
  }

  /** The same, in an order that does not depend on that of the rows. */
  public static List<Device> asWritten(Uncertainty uncertainty) {
    return TYPES.stream()
        .<Device>flatMap(
            type ->
                type.devices().apply(uncertainty).stream().sorted(Comparator.comparing(Device::id)))
        .toList();
  }
}
