"""Plans a deterministic day of a benchmark grid with PyPSA and HiGHS.

Usage: day.py CASE.m TABLES GAP [commitment]

It reads only the columns that the benchmark's tables have. Its last line gives the cost, and the
seconds that PyPSA's optimize took.
"""

import io
import re
import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd
import pypsa


def matrix(case: str, name: str, columns: dict[int, str]) -> pd.DataFrame:
    """Some columns of a MATPOWER matrix, by their numbers from 1."""
    body = re.split(rf"mpc\.{name} = \[", case)[1].split("];")[0]
    values = np.loadtxt(io.StringIO(body.replace(";", "")), comments="%")
    return pd.DataFrame({title: values[:, number - 1] for number, title in columns.items()})


def names(buses: pd.Series) -> np.ndarray:
    return buses.astype(int).astype(str).to_numpy()


def add_grid(network: pypsa.Network, case: str, tables: Path, profile: pd.DataFrame) -> None:
    bus = matrix(case, "bus", {1: "bus", 3: "Pd"})
    network.add("Bus", names(bus.bus))
    demand = pd.DataFrame(np.outer(profile.load, bus.Pd), profile.index, names(bus.bus))
    network.add("Load", demand.columns, bus=demand.columns, p_set=demand)
    line = matrix(case, "branch", {1: "fbus", 2: "tbus", 4: "x", 6: "rateA", 9: "ratio"})
    if (tables / "branch.csv").exists():
        line["rateA"] = pd.read_csv(tables / "branch.csv").rateA
    network.add(
        "Line",
        line.index.astype(str),
        bus0=names(line.fbus),
        bus1=names(line.tbus),
        x=(line.x * line.ratio.replace(0, 1)).to_numpy(),
        s_nom=line.rateA.to_numpy(),
    )
    plant = pd.read_csv(tables / "renewable.csv", index_col="id")
    available = profile[plant.profile].set_axis(plant.index, axis=1)
    network.add(
        "Generator", plant.index, bus=names(plant.bus), p_nom=plant.capacity, p_max_pu=available
    )


def commitment_of(unit: pd.DataFrame) -> dict[str, pd.Series]:
    on_off = unit.committable != 0
    hours = unit.initial_hours.fillna(24)
    return {
        "committable": on_off,
        "stand_by_cost": unit.c0 * on_off,
        "start_up_cost": unit.startup_cost.fillna(0),
        "min_up_time": unit.min_up.fillna(0),
        "min_down_time": unit.min_down.fillna(0),
        "up_time_before": hours.clip(lower=0),
        "down_time_before": (-hours).clip(lower=0),
        "ramp_limit_start_up": np.maximum(unit.Pmin, unit.ramp_up) / unit.Pmax,
        "ramp_limit_shut_down": np.maximum(unit.Pmin, unit.ramp_down) / unit.Pmax,
    }


def add_units(network: pypsa.Network, case: str, tables: Path, commitment: bool) -> float:
    """Returns the cost of an hour that no decision changes."""
    unit = matrix(case, "gen", {1: "bus", 9: "Pmax", 10: "Pmin"})
    unit = unit.join(matrix(case, "gencost", {6: "c1", 7: "c0"}))
    unit = pd.read_csv(tables / "gen.csv").combine_first(unit).query("Pmax > 0")
    unit.index = "unit " + names(unit.id).astype(object)
    on_off = commitment_of(unit) if commitment else {}
    network.add(
        "Generator",
        unit.index,
        bus=names(unit.bus),
        p_nom=unit.Pmax,
        p_min_pu=unit.Pmin / unit.Pmax,
        marginal_cost=unit.c1,
        ramp_limit_up=unit.ramp_up / unit.Pmax,
        ramp_limit_down=unit.ramp_down / unit.Pmax,
        **on_off,
    )
    return float((unit.c0 - on_off.get("stand_by_cost", 0)).sum())


def main(case_file: str, folder: str, gap: str, *commitment: str) -> None:
    case, tables = Path(case_file).read_text(encoding="utf-8"), Path(folder)
    profile = pd.read_csv(tables / "profile.csv", index_col="period")
    network = pypsa.Network()
    network.set_snapshots(profile.index)
    add_grid(network, case, tables, profile)
    fixed = add_units(network, case, tables, bool(commitment)) * len(profile)
    start = time.perf_counter()
    _, end = network.optimize(solver_name="highs", mip_rel_gap=float(gap), log_to_console=False)
    seconds = time.perf_counter() - start
    if end != "optimal":
        sys.exit(f"PyPSA ended as {end}")
    print(network.objective + fixed, seconds)


if __name__ == "__main__":
    main(*sys.argv[1:])
