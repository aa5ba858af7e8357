title: A small study, whose time is all start-up and output
sweep:
  h: [1/4, 1/8, 1/16]
network:
  pipes:
    - {id: pipe, from: inlet, to: outlet, length: 1, flow: 1}
problem:
  end: 3
  diffusion: 0.01
  vertices:
    inlet: {value: t^3/3}
    outlet: {value: 0}
methods:
  hdg:
    scheme: {use: hdg}
    mesh: {use: gartland, size: h}
    stepper: {use: radau-iia, step: h/2}
reference: {use: refined}
