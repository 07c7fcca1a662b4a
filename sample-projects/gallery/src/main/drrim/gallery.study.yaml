formatVersion: 1
title: One small town, with seven additions
data: [town]
periodHours: 2
attackLevel: 10%
sampleCount: 10
testSamples: 20
cases:
  - {name: hydrogen, data: [hydrogen]}
  - {name: cooling, data: [cooling]}
  - {name: district-heat, data: [district-heat]}
  - {name: fleet, data: [fleet]}
  - {name: demand-response, data: [demand-response]}
  - {name: carbon, data: [carbon], carbonPrice: 20}
  - {name: fuel-limit, data: [fuel-limit]}
