# Every feature of the robot file of release 0.1. Later releases must read it to the same values:
# add a new file for new features, and never edit this one.
name: Cell 7
description: "A rail, a turret and a wrist"
convention: modified
units: {length: mm, angle: deg}
task: [wz, vx, vy]
parameters:
  height: 400
  reach: 0.35 m
  twist: 60
  span: 2*height + 50
links:
  - {theta: 0, d: q1 + height, a: 0, alpha: -90, min: 0, max: 2 m, velocity: 500, acceleration: 2 m/s^2}
  - &turret {theta: -q2, d: 2 in, a: reach, alpha: pi/2, min: -170, max: 1.5 rad, velocity: 85 deg/s}
  - <<: *turret
    theta: q3 - 90
    d: -(10 cm + 30/sqrt(3))
    alpha: twist
    max: .inf
    acceleration: 360
  - {theta: 1.5708 rad, d: span, a: 1.5e2, alpha: 0}
