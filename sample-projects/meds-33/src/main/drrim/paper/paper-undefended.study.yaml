formatVersion: 1
title: DR-RIM against undefended operation (Figures 9 and 10)
data: [../tables]
sampleCount: 50  # drawn, so that the observed attacks grow with attackLevel
testSamples: 1000

cases:
  - name: undefended
    method: deterministic
    sweep: {attackLevel: [5%, 10%, 15%, 20%]}
  - name: dr-rim
    sweep: {attackLevel: [5%, 10%, 15%, 20%]}
