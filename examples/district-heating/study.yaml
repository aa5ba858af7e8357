# A made-up branch of a heating network, in metres, seconds and degrees Celsius. The plant raises its temperature for
# the morning. The baths shut their valve for half an hour, and the water in their pipe cools while it stands.
title: A heat front in a district-heating branch
constants:
  heat: 975*4190                  # of water, in J/(m^3 K)
  loss: 0.3                       # through the insulation, in W/(m K)
  steel: 7850*480                 # J/(m^3 K)
  wall: 0.003
network:
  pipes:
    - {id: trunk, from: plant, to: fork, length: 600, diameter: 0.1}
    - {id: to-school, from: fork, to: school, length: 250, diameter: 0.065}
    - {id: street, from: fork, to: corner, length: 400, diameter: 0.08}
    - {id: to-flats, from: corner, to: flats, length: 150, diameter: 0.065}
    - {id: to-baths, from: corner, to: baths, length: 450, diameter: 0.05}
  flows: {file: flows.csv}
  positions: {plant: [0, 0], fork: [600, 0], school: [600, 250], corner: [1000, 0], flats: [1000, -150], baths: [1450, 0]}
problem:
  end: 7200
  capacity: 1 + pi*diameter*wall*steel/(heat*area)   # the wall warms with the water and slows the front
  decay: loss/(heat*area)
  ambient: 8
  diffusion: 0.01 + 2*diameter*speed
  initial: 65
  vertices:
    plant:
      supply: {file: plant.csv, time: t, column: temperature}
methods:
  hdg:
    scheme: {use: hdg, degree: 2}
    mesh: {use: uniform, size: 20}
    stepper: {use: radau-iia, step: 20}
  upwind:
    scheme: {use: upwind}
    mesh: {use: uniform, size: 20}
    stepper: {use: implicit-euler, step: 20}
probes:
  school: {vertex: school}
  flats: {vertex: flats}
  baths: {vertex: baths}
output:
  every: 60
  path: [plant, baths]
