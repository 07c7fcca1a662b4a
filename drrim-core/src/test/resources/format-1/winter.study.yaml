formatVersion: 1
title: One firm load, bought at 50 a MWh
data: [tables]
testSamples: 10
cases:
  - {name: plain, method: deterministic}
  - {name: high, method: deterministic, loadScale: 1.2}
  - {name: double, loadScale: 2}
