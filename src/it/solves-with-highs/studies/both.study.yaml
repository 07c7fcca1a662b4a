formatVersion: 1
data: [../../solves-a-study/src/main/drrim/tables]
attackLevel: 20%
renewableDeviation: 30%
radius: 0.1
gap: 0.00001
testSamples: 10
cases:
  - {name: native, solver: highs}
  - {name: java}
