formatVersion: 1
title: A day of the 33-bus power, gas and heat system
data: [tables, samples]

network: ac              # plans that hold on the AC equations; distflow is the paper's lossless model
attackLevel: 5%          # each load meter may be falsified by this share of its load
renewableDeviation: 20%  # wind and sun may miss their forecasts by this much
radius: 0.05             # how far the true distribution may lie from the 50 samples

cases:
  - {name: deterministic, method: deterministic}  # trusts the meters and the forecasts
  - {name: reserve-rule, method: deterministic, reserveMargin: 5%}  # books 5 % of the load as reserve
  - {name: dr-rim}
