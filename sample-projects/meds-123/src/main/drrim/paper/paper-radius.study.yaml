formatVersion: 1
title: Cost against the radius (Figure 14)
data: [../tables, ../samples]

cases:
  - name: dr-rim
    sweep: {radius: [0, 5%, 10%, 20%, 40%, 50%, 70%, 100%]}
