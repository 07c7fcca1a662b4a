formatVersion: 1
data: [../../../../../../sample-projects/meds-33/src/main/drrim/tables]
sampleCount: 100000
