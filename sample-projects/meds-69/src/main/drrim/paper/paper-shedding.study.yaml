formatVersion: 1
title: Shedding against attack level and load (Figures 11 and 12)
data: [../meds-69.xlsx]  # its samples are of a 5 % attack, whatever attackLevel allows

cases:
  - name: dr-rim
    sweep:
      attackLevel: [0, 25%]
      loadScale: [1.0, 1.2, 1.4]
