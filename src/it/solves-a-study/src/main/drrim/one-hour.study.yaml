formatVersion: 1
data: [tables]
attackLevel: 20%
renewableDeviation: 30%
radius: 0.1
gap: 0.00001
testSamples: 10
cases:
  - {name: deterministic, method: deterministic}
  - {name: dr-rim}
  - {name: robust, method: robust}
