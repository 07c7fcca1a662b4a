formatVersion: 1
data: [../../../../solves-a-study/src/main/drrim/tables]
testSamples: 0
cases:
  - {name: out-of-reach, voltageMin: 1.04}
  - {name: cut-short, attackLevel: 20%, gap: 0.00001, maxRounds: 1}
  - {name: native, solver: glop}
  - {name: sound, method: deterministic}
