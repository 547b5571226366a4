package dev.kinegen.generator.internal.read;

import static dev.kinegen.generator.internal.read.RobotFileFormatTest.assertLimits;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.kinegen.generator.internal.model.Robot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrdfTest {
  private static final Sample TURRET = Sample.resource("turret.urdf");
  private static final double NONE = POSITIVE_INFINITY;

  private static Sample changed(String from, String to) {
    return Sample.of("arm.urdf", TURRET.text().replace(from, to));
  }

  private static Sample withBranch(String parent, String type, String more) {
    return changed(
        "</robot>",
        "<link name='side'/><joint name='branch' type='%s'><parent link='%s'/><child link='side'/>%s</joint></robot>"
            .formatted(type, parent, more));
  }

  @Test
  void givesOneExactRowForEachJointWhereItCan() {
    assertEquals(
        "q1, 0.4, 0.05, pi/2; q2 + pi/2, 0, 0, pi/2; 0, q3 + 0.4, 0, -pi/2; -pi/2, 0, 0, 0",
        TURRET.rows());
    TURRET.assertNotice("1.5708 as pi/2");
    assertEquals("turret", TURRET.robot().name());
  }

  @Test
  void readsLimitsWithTheDefaultsOfTheSpecification() {
    Robot robot = TURRET.robot();

    assertLimits(robot.limits(0), -3, 3, 2, NONE);
    assertLimits(robot.limits(1), NEGATIVE_INFINITY, NONE, NONE, NONE);
    assertLimits(robot.limits(2), 0, 0.2, 0.5, NONE);
    assertLimits(
        changed("revolute", "continuous").robot().limits(0), NEGATIVE_INFINITY, NONE, 2, NONE);
  }

  @Test
  void readsAnExportersZerosAsNoLimit() {
    Sample arm =
        changed("lower=\"-3\" upper=\"3\" velocity=\"2\"", "lower='0' upper='0' velocity='0'");

    assertLimits(arm.robot().limits(0), NEGATIVE_INFINITY, NONE, NONE, NONE);
    arm.assertNotice("joint 'pan': lower and upper are 0");
  }

  @Test
  void readsAPartOfTheChain() {
    Sample part = TURRET.with(ReadOptions.NONE.withBase("turret").withTip("boom"));

    assertEquals("0, 0.1, 0.05, pi/2; q1, 0, 0, 0", part.rows());
  }

  @Test
  void findsTheTipOrListsTheCandidates() {
    assertEquals(TURRET.rows(), withBranch("base", "fixed", "").rows());
    withBranch("boom", "fixed", "")
        .assertRefused("--tip", "'tool' (after joint 3)", "'side' (after joint 2)", "'boom'");
    TURRET.with(ReadOptions.NONE.withTip("hand")).assertRefused("--tip 'hand'", "'tool'");
    TURRET.with(ReadOptions.NONE.withTip("base")).assertRefused("no joint moves");
  }

  @ParameterizedTest
  @CsvSource({
    "floating, '', floating",
    "planar, '', planar",
    "revolute, <mimic joint=\"pan\"/>, mimic"
  })
  void refusesAJointByNameOnlyIfItIsInTheChain(String type, String more, String word) {
    Sample arm = withBranch("boom", type, more);

    arm.with(ReadOptions.NONE.withTip("side")).assertRefused("joint 'branch'", word);
    assertEquals(TURRET.rows(), arm.with(ReadOptions.NONE.withTip("tool")).rows());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0 0 0.3                | 0 0 ${height}                   | xacro
          </robot>               | <xacro:arm prefix=''/></robot>  | xacro
          <parent link="base"/>  | <parent link="${prefix}base"/>  | xacro
          0 0 0.3                | 0 0,3                           | line 4, joint 'pan', origin xyz
          0 0 0.3                | 0 0 NaN                         | not a number
          0 0 0.3                | 0 0                             | three numbers
          rpy=                   | ypr=                            | 'ypr'
          xyz="0 0 1"            | xyz="0 0 0"                     | the axis is zero
          lower="-3"             | lower="4"                       | lower limit
          revolute               | ball                            | 'ball'
          <parent link="boom"/>  | <parent link="bom"/>            | 'bom' is not a link
          <child link="tool"/>   | <child link="turret"/>          | second parent
          <parent link="base"/>  | <parent link="tool"/>           | loop
          </robot>               | </robt>                         | line 18: this is not well-formed
          robot                  | sdf                             | 'sdf'
          """)
  void refusesABadUrdf(String from, String to, String cause) {
    changed(from, to).assertRefused(cause);
  }

  @Test
  void refusesAUnitOtherThanThoseOfUrdf() {
    TURRET.with(ReadOptions.NONE.withLengthUnit("mm")).assertRefused("--length-unit");
  }

  @Test
  void takesWhatRosTakes() {
    assertEquals(TURRET.rows(), changed("<?xml", "\n<!-- an arm -- small -->\n<?xml").rows());
    assertEquals(
        TURRET.rows(),
        changed(
                "</robot>",
                "<transmission><joint name='pan'/></transmission><gazebo>$(find x)</gazebo></robot>")
            .rows());
  }

  @Test
  void loadsNoEntityAndNoDtd(@TempDir Path folder) throws IOException {
    Path dtd =
        Files.writeString(
            folder.resolve("arm.dtd"), "<!ATTLIST origin rpy CDATA '1 1 1'><!ENTITY h '0.3'>");
    Sample external = changed("<robot", "<!DOCTYPE robot SYSTEM '" + dtd.toUri() + "'><robot");

    assertEquals(TURRET.rows(), external.rows());
    Sample.of("arm.urdf", external.text().replace("0.3", "&h;")).assertRefused("line 6");
    changed("<robot", "<!DOCTYPE robot [<!ENTITY % all SYSTEM '" + dtd.toUri() + "'>%all;]><robot")
        .assertRefused("DOCTYPE");
  }
}
