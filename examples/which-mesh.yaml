# All meshes on the paper's pipe, with a scheme of order 3. They spend different numbers of elements at one size.
title: Which mesh?
constants: {T: 3, eps: 1e-3}
sweep:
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
  uniform:
    scheme: {use: hdg, degree: 2, variant: symmetric}
    mesh: {use: uniform, size: h}
    stepper: {use: radau-iia, step: h/2}
  gartland:
    scheme: {use: hdg, degree: 2, variant: symmetric}
    mesh: {use: gartland, size: h}
    stepper: {use: radau-iia, step: h/2}
  shishkin:
    scheme: {use: hdg, degree: 2, variant: symmetric}
    mesh: {use: shishkin, size: h}
    stepper: {use: radau-iia, step: h/2}
  bakhvalov-shishkin:
    scheme: {use: hdg, degree: 2, variant: symmetric}
    mesh: {use: bakhvalov-shishkin, size: h}
    stepper: {use: radau-iia, step: h/2}
  bakhvalov:
    scheme: {use: hdg, degree: 2, variant: symmetric}
    mesh: {use: bakhvalov, size: h}
    stepper: {use: radau-iia, step: h/2}
  duran-lombardi:
    scheme: {use: hdg, degree: 2, variant: symmetric}
    mesh: {use: duran-lombardi, size: h}
    stepper: {use: radau-iia, step: h/2}
reference: {use: exact}
