formatVersion: 1
title: Shedding against attack level and load (Figures 7 and 8)
data: [../tables]
sampleCount: 50  # drawn, so that the observed attacks grow with attackLevel

cases:
  - name: dr-rim
    sweep:
      attackLevel: [0, 10%, 25%]
      loadScale: [1.0, 1.2, 1.4]
