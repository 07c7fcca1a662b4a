formatVersion: 1
title: A day of a village feeder, from a MATPOWER case
data: [village12.m, overlay]  # the overlay adds rows and columns; the case file stays untouched

periodHours: 3
attackLevel: 15%
sampleCount: 30  # with no sample table, the samples are drawn from the seed

cases:
  - {name: deterministic, method: deterministic}
  - {name: dr-rim}
  - {name: robust, method: robust}
