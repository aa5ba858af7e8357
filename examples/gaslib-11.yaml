# The network of Egger and Philippi: the topology of GasLib-11 with unit pipes, and a directed cycle v3, v6, v8, v5.
# Without diffusion the solution jumps where two streams meet, at v9, v8 and v3. Diffusion smooths each jump into a layer.
title: The paper's GasLib-11 network
constants: {T: 6, h: 1/16}
sweep:
  eps: [0.05, 0]
network:
  pipes:
    - {id: e1, from: v1, to: v2, length: 1, flow: 2}
    - {id: e2, from: v2, to: v3, length: 1, flow: 2}
    - {id: e3, from: v5, to: v3, length: 1, flow: 1}
    - {id: e4, from: v3, to: v6, length: 1, flow: 3}
    - {id: e5, from: v5, to: v4, length: 1, flow: 2}
    - {id: e6, from: v6, to: v7, length: 1, flow: 2}
    - {id: e7, from: v8, to: v5, length: 1, flow: 3}
    - {id: e8, from: v6, to: v8, length: 1, flow: 1}
    - {id: e9, from: v9, to: v8, length: 1, flow: 2}
    - {id: e10, from: v10, to: v9, length: 1, flow: 1}
    - {id: e11, from: v11, to: v9, length: 1, flow: 1}
  positions:
    v1: [0, 0]
    v2: [1, 0]
    v3: [2, 0]
    v4: [2.75, -1.2]
    v5: [2.75, -0.5]
    v6: [2.75, 0.5]
    v7: [2.75, 1.2]
    v8: [3.5, 0]
    v9: [4.5, 0]
    v10: [5.25, -0.5]
    v11: [5.25, 0.5]
problem:
  end: T
  diffusion: eps
  vertices:
    v1: {value: 2*(t/T)^3}
    v10: {value: 1.5*(t/T)^4}
    v11: {value: 2.5*(t/T)^3}
    v4: {value: 0}
    v7: {value: 0}
methods:
  paper:
    scheme: {use: hdg, degree: 2}
    mesh: {use: gartland, scaling: none, size: h}
    stepper: {use: radau-iia, stages: 3, step: h/2}
reference: {use: exact}
probes:
  v9: {vertex: v9}
  v8: {vertex: v8}
  v3: {vertex: v3}
output:
  path: [v11, v9, v8, v5, v3, v6, v7]
