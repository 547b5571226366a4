name: Unbounded
description: A turning and a sliding joint, both without limits
convention: standard
task: [vx, vy]
links:
  - {theta: q1, d: 0, a: 0, alpha: pi/2}
  - {theta: 0, d: q2, a: 0, alpha: 0}
