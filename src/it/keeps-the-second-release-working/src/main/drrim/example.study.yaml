# yaml-language-server: $schema=../../../study.schema.json
formatVersion: 1
title: A day of a small power, gas and heat system

# Paths are relative to this file. A later source adds to the earlier ones, and its cells win.
data: [tables]           # made up: every value in these tables
network: ac              # chosen by init: a feeder, where voltages and losses matter

# Each value marked "made up" is a starting point, not a fact about your system.
attackLevel: 5%          # made up: how far an attacker can falsify each load meter
renewableDeviation: 20%  # made up: how far wind and sun can miss their forecasts
radius: 0.05             # made up: how far the true distribution may lie from the samples
shedCost: 1000           # made up: the cost of a MWh not served, at buses with no shed_cost
sampleCount: 10
testSamples: 10

# Each case may override any setting.
cases:
  - {name: deterministic, method: deterministic}  # trusts the meters and the forecasts
  - {name: dr-rim, method: dr-rim}                # plans against the attack and the weather
  - {name: grid, network: dc, method: robust, hiddenOverloads: prevent, demandDeviation: 3%}
