# All steppers on a damped wave with a known solution. The scheme is so accurate that only the error in time is left.
title: Which stepper?
constants: {eps: 0.01, k: 2*pi}
sweep:
  tau: [1/16, 1/32, 1/64, 1/128]
network:
  pipes:
    - {id: e1, from: v1, to: v2, length: 1, flow: 1}
    - {id: e2, from: v2, to: v1, length: 1, flow: 1}
problem:
  end: 1
  diffusion: eps
  initial: sin(k*x)
methods:
  implicit-euler:
    scheme: {use: hdg, degree: 8, variant: symmetric}
    mesh: {use: uniform, size: 1/16}
    stepper: {use: implicit-euler, step: tau}
  crank-nicolson:
    scheme: {use: hdg, degree: 8, variant: symmetric}
    mesh: {use: uniform, size: 1/16}
    stepper: {use: crank-nicolson, step: tau}
  bdf2:
    scheme: {use: hdg, degree: 8, variant: symmetric}
    mesh: {use: uniform, size: 1/16}
    stepper: {use: bdf2, step: tau}
  sdirk2:
    scheme: {use: hdg, degree: 8, variant: symmetric}
    mesh: {use: uniform, size: 1/16}
    stepper: {use: sdirk2, step: tau}
  radau-2:
    scheme: {use: hdg, degree: 8, variant: symmetric}
    mesh: {use: uniform, size: 1/16}
    stepper: {use: radau-iia, stages: 2, step: tau}
  radau-3:
    scheme: {use: hdg, degree: 8, variant: symmetric}
    mesh: {use: uniform, size: 1/16}
    stepper: {use: radau-iia, stages: 3, step: tau}
reference: {use: formula, u: exp(-eps*k^2*t)*sin(k*(x - t))}
