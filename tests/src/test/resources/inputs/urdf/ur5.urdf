<?xml version="1.0"?>
<!-- The UR5's geometry, with axes along y and offsets that cancel, and without limits.
     The figures are those of the UR5 in example-robot-data (BSD-3-Clause). -->
<robot name="ur5">
  <link name="base"/>
  <link name="link1"/>
  <link name="link2"/>
  <link name="link3"/>
  <link name="link4"/>
  <link name="link5"/>
  <link name="link6"/>
  <link name="tool"/>
  <joint name="joint1" type="continuous">
    <parent link="base"/><child link="link1"/>
    <origin xyz="0 0 0.089159" rpy="0 0 0"/><axis xyz="0 0 1"/>
  </joint>
  <joint name="joint2" type="continuous">
    <parent link="link1"/><child link="link2"/>
    <origin xyz="0 0.13585 0" rpy="0 1.5708 0"/><axis xyz="0 1 0"/>
  </joint>
  <joint name="joint3" type="continuous">
    <parent link="link2"/><child link="link3"/>
    <origin xyz="0 -0.1197 0.425" rpy="0 0 0"/><axis xyz="0 1 0"/>
  </joint>
  <joint name="joint4" type="continuous">
    <parent link="link3"/><child link="link4"/>
    <origin xyz="0 0 0.39225" rpy="0 1.5708 0"/><axis xyz="0 1 0"/>
  </joint>
  <joint name="joint5" type="continuous">
    <parent link="link4"/><child link="link5"/>
    <origin xyz="0 0.093 0" rpy="0 0 0"/><axis xyz="0 0 1"/>
  </joint>
  <joint name="joint6" type="continuous">
    <parent link="link5"/><child link="link6"/>
    <origin xyz="0 0 0.09465" rpy="0 0 0"/><axis xyz="0 1 0"/>
  </joint>
  <joint name="mount" type="fixed">
    <parent link="link6"/><child link="tool"/>
    <origin xyz="0 0.0823 0" rpy="-1.5708 0 0"/>
  </joint>
</robot>
