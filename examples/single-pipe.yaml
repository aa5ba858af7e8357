# The convergence study of Egger and Philippi, with the paper's error estimate.
# On the graded mesh the order is 2. The transport limit stops at its distance from the true solution, 1.9 sqrt(eps).
title: The paper's single pipe
constants: {T: 3}
sweep:
  eps: [1e-1, 1e-2, 1e-3, 1e-4, 1e-5]
  h: [1/8, 1/16, 1/32, 1/64]
network:
  pipes:
    - {id: e1, from: v1, to: v2, length: 1, flow: 1}
problem:
  end: T
  diffusion: eps
  vertices:
    v1: {value: t^3/T}
    v2: {value: 0}
methods:
  graded:
    scheme: {use: hdg, degree: 2}
    mesh: {use: gartland, size: h}
    stepper: {use: radau-iia, stages: 3, step: h/2}
  # The mesh named here serves the reference, which keeps the diffusion. The run itself uses the uniform one.
  transport:
    scheme: {use: hdg, degree: 2}
    mesh: {use: gartland, size: h}
    stepper: {use: radau-iia, stages: 3, step: h/2}
    transport-limit: always
reference: {use: refined}
probes:
  middle: {pipe: e1, x: 0.5}
