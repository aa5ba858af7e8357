# All schemes on the paper's pipe, with the same mesh rule and a stepper whose error is far below theirs.
title: Which scheme?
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
  hdg:
    scheme: {use: hdg, degree: 2}
    mesh: {use: gartland, size: h}
    stepper: {use: radau-iia, step: h/2}
  hdg-symmetric:
    scheme: {use: hdg, degree: 2, variant: symmetric}
    mesh: {use: gartland, size: h}
    stepper: {use: radau-iia, step: h/2}
  ldg-h:
    scheme: {use: ldg-h, degree: 2}
    mesh: {use: gartland, size: h}
    stepper: {use: radau-iia, step: h/2}
  dg:
    scheme: {use: dg, degree: 2}
    mesh: {use: gartland, size: h}
    stepper: {use: radau-iia, step: h/2}
  supg:
    scheme: {use: supg, degree: 2}
    mesh: {use: gartland, size: h}
    stepper: {use: radau-iia, step: h/2}
  upwind:
    scheme: {use: upwind}
    mesh: {use: gartland, size: h}
    stepper: {use: radau-iia, step: h/2}
  scharfetter-gummel:
    scheme: {use: scharfetter-gummel}
    mesh: {use: gartland, size: h}
    stepper: {use: radau-iia, step: h/2}
reference: {use: exact}
