formatVersion: 1
title: Which engines of an island run when
data: [tables]

periodHours: 2
commitment: true
settlement: energy
renewableDeviation: 30%
demandDeviation: 8%
shedCost: 3000
sampleCount: 20

cases:
  - {name: margin, method: deterministic, reserveMargin: 5%}
  - {name: dr-rim}
