formatVersion: 1
data: [../../../../../../sample-projects/meds-33/src/main/drrim/tables]
cases:
  - {name: quick, method: deterministic, testSamples: 0}
  - {name: slow, sampleCount: 1000, sweep: {radius: [0.1, 0.2, 0.3, 0.4]}}
