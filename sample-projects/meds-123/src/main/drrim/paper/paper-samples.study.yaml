formatVersion: 1
title: Cost and time against the number of samples (Table VII)
data: [../tables]  # with no sample table, the samples are drawn from the seed

cases:
  - name: dr-rim
    sweep: {sampleCount: [50, 100, 200, 300, 500, 1000]}
