<?xml version="1.0" encoding="UTF-8"?>
<robot name="turret">
  <link name="base"/><link name="turret"/><link name="boom"/><link name="tool"/>
  <joint name="pan" type="revolute">
    <parent link="base"/><child link="turret"/>
    <origin xyz="0 0 0.3"/><axis xyz="0 0 1"/>
    <limit lower="-3" upper="3" velocity="2" effort="10"/>
  </joint>
  <joint name="tilt" type="continuous">
    <parent link="turret"/><child link="boom"/>
    <origin xyz="0.05 0 0.1" rpy="1.5708 0 0"/><axis xyz="0 0 1"/>
  </joint>
  <joint name="slide" type="prismatic">
    <parent link="boom"/><child link="tool"/>
    <origin xyz="0.4 0 0"/>
    <limit upper="0.2" velocity="0.5" effort="10"/>
  </joint>
</robot>
