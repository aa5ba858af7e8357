# On the graded mesh the error stays bounded as eps falls. The transport limit closes in like sqrt(eps), with a quarter
# of the elements, and the paper's switch goes over to it once eps is below h^4.
title: What happens as the diffusion vanishes?
constants: {T: 3, h: 1/16}
sweep:
  eps: [1e-1, 1e-2, 1e-3, 1e-4, 1e-6, 1e-8, 1e-10, 1e-12]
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
    stepper: {use: radau-iia, step: h/2}
  uniform:
    scheme: {use: hdg, degree: 2}
    mesh: {use: uniform, size: h}
    stepper: {use: radau-iia, step: h/2}
  transport:
    scheme: {use: hdg, degree: 2}
    mesh: {use: gartland, size: h}
    stepper: {use: radau-iia, step: h/2}
    transport-limit: always
  switch:
    scheme: {use: hdg, degree: 2}
    mesh: {use: gartland, size: h}
    stepper: {use: radau-iia, step: h/2}
    transport-limit: auto
reference: {use: exact}
