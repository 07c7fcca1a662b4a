formatVersion: 1
title: İzmir in winter
data: [tables]
periodHours: 6
sampleCount: 20
testSamples: 40
cases:
  - {name: deterministic, method: deterministic}
  - {name: moment, method: moment, gap: 1%}
  - {name: robust, method: robust}
  - {name: dr-rim, sweep: {attackLevel: [5%, 15%]}}
