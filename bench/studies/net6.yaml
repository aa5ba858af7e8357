# Copy this study beside Net6.inp and Net6.hyd; docs/performance.md says where to get them.
title: Water age on Net6
network: {file: Net6.inp, hydraulics: Net6.hyd, quality: age}
methods:
  hdg:
    scheme: {use: hdg, degree: 2}
    mesh: {use: uniform, size: 50}
    stepper: {use: radau-iia, step: 300}
