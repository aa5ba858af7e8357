# The paper's variant of hdg against the symmetric one, at the degrees 1 to 4.
# The inflow is just smooth enough for each degree; for k = 2 it is the paper's.
# Each degree takes cells twice as wide as the one before, which keeps its errors clear of rounding.
title: Does the symmetric variant gain an order?
constants: {T: 3}
sweep:
  k: [1, 2, 3, 4]
  eps: [1e-1, 1e-2, 1e-3, 1e-5]
  h: [1/16, 1/32]
network:
  pipes:
    - {id: e1, from: v1, to: v2, length: 1, flow: 1}
problem:
  end: T
  diffusion: eps
  vertices:
    v1: {value: 9*(t/T)^(k + 1)}
    v2: {value: 0}
methods:
  paper:
    scheme: {use: hdg, degree: k}
    mesh: {use: gartland, size: h*2^(k - 2)}
    stepper: {use: radau-iia, stages: 4, step: h/2}
  symmetric:
    scheme: {use: hdg, degree: k, variant: symmetric}
    mesh: {use: gartland, size: h*2^(k - 2)}
    stepper: {use: radau-iia, stages: 4, step: h/2}
reference: {use: exact}
