<?xml version="1.0"?>
<!-- The Panda's geometry, with a camera on its forearm and without limits. -->
<robot name="panda">
  <link name="base"/>
  <link name="link1"/>
  <link name="link2"/>
  <link name="link3"/>
  <link name="link4"/>
  <link name="link5"/>
  <link name="link6"/>
  <link name="link7"/>
  <link name="flange"/>
  <link name="camera"/>
  <joint name="joint1" type="continuous">
    <parent link="base"/><child link="link1"/>
    <origin xyz="0 0 0.333" rpy="0 0 0"/><axis xyz="0 0 1"/>
  </joint>
  <joint name="joint2" type="continuous">
    <parent link="link1"/><child link="link2"/>
    <origin xyz="0 0 0" rpy="-1.5708 0 0"/><axis xyz="0 0 1"/>
  </joint>
  <joint name="joint3" type="continuous">
    <parent link="link2"/><child link="link3"/>
    <origin xyz="0 -0.316 0" rpy="1.5708 0 0"/><axis xyz="0 0 1"/>
  </joint>
  <joint name="joint4" type="continuous">
    <parent link="link3"/><child link="link4"/>
    <origin xyz="0.0825 0 0" rpy="1.5708 0 0"/><axis xyz="0 0 1"/>
  </joint>
  <joint name="joint5" type="continuous">
    <parent link="link4"/><child link="link5"/>
    <origin xyz="-0.0825 0.384 0" rpy="-1.5708 0 0"/><axis xyz="0 0 1"/>
  </joint>
  <joint name="joint6" type="continuous">
    <parent link="link5"/><child link="link6"/>
    <origin xyz="0 0 0" rpy="1.5708 0 0"/><axis xyz="0 0 1"/>
  </joint>
  <joint name="joint7" type="continuous">
    <parent link="link6"/><child link="link7"/>
    <origin xyz="0.088 0 0" rpy="1.5708 0 0"/><axis xyz="0 0 1"/>
  </joint>
  <joint name="mount" type="fixed">
    <parent link="link7"/><child link="flange"/>
    <origin xyz="0 0 0.107" rpy="0 0 0"/>
  </joint>
  <joint name="bracket" type="fixed">
    <parent link="link5"/><child link="camera"/>
    <origin xyz="0 0.1 0" rpy="0 0 0"/>
  </joint>
</robot>
