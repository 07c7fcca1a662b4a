formatVersion: 1
title: The methods compared on the 123-bus system (Table VI)
data: [../tables, ../samples]

cases:
  - {name: deterministic, method: deterministic}
  - {name: stochastic, method: stochastic}
  - {name: dr-rim, method: dr-rim}
  - {name: wasserstein, method: wasserstein}
  - {name: moment, method: moment}
  - {name: robust, method: robust}
