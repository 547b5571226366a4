name: Slide
description: One sliding joint, whose best motions are known in closed form
convention: standard
task: [vz]
links:
  - {theta: 0, d: q1, a: 0, alpha: 0, min: -1, max: 10, velocity: 2, acceleration: 1}
