title: A sweep of 48 cases of like cost
constants: {T: 6}
sweep:
  eps: [1e-2, 5e-3, 2e-3, 1e-3, 5e-4, 2e-4, 1e-4, 5e-5, 2e-5, 1e-5, 5e-6, 2e-6]
  h: [1/192, 1/224, 1/256, 1/288]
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
  hdg:
    scheme: {use: hdg, degree: 2}
    mesh: {use: gartland, scaling: none, size: h}
    stepper: {use: radau-iia, stages: 3, step: h/2}
