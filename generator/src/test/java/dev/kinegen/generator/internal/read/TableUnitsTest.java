package dev.kinegen.generator.internal.read;

import static dev.kinegen.generator.internal.read.Sample.table;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableUnitsTest {
  private static Sample angles(String theta, String alpha) {
    return table("theta,d,a,alpha\n" + theta + ",0,1," + alpha);
  }

  private static Sample lengths(String d, String a) {
    return table("theta;d;a;alpha\n0;" + d + ";" + a + ";0");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 90, 'q1, 0, 1, pi/2'",
    "5, -90, 'q1 + pi/36, 0, 1, -pi/2'",
    "0.1, 1.57, 'q1 + 0.1, 0, 1, pi/2'",
    "0, 1.5710083, 'q1, 0, 1, 1.5710083'",
    "0.1, pi/2, 'q1 + 0.1, 0, 1, pi/2'",
    "-90, pi/2, 'q1 - pi/2, 0, 1, pi/2'",
    "5, 90°, 'q1 + pi/36, 0, 1, pi/2'"
  })
  void readsUnlabelledAnglesThatCanBeInOneUnitOnly(String theta, String alpha, String rows) {
    assertEquals(rows, angles(theta, alpha).rows());
    angles(theta, alpha).assertNotice("--angle-unit");
  }

  @ParameterizedTest
  @CsvSource({"0, 1.2", "0, 3", "5, 0", "90, 1.5708", "5, pi/2"})
  void refusesUnlabelledAnglesThatCanBeInEither(String theta, String alpha) {
    angles(theta, alpha).assertRefused("line 2, row 1", "--angle-unit");
  }

  @Test
  void settlesLimitsApartFromTheGeometry() {
    String header = "theta,d,a,alpha,min,max\n0,0,1,";

    assertEquals(Math.PI, table(header + "1.5708,-180,180").robot().limits(0).max());
    assertEquals(2.9, table(header + "pi/2,-2.9,2.9").robot().limits(0).max());
    table(header + "90,-2.9,2.9").assertRefused("--angle-unit");
  }

  @Test
  void refusesUnlabelledLengthsThatMayNotBeMetres() {
    lengths("0", "425").assertRefused("line 2, row 1, a", "'425'", "millimetres", "--length-unit");
    lengths("5", "425 mm").assertRefused("row 1, d", "--length-unit");
    table("# l: 425\ntheta,d,a,alpha\n0,0,l,0").assertRefused("--length-unit");
    table("Lengths in inches\ntheta,d,a,alpha\n0,0,8,0").assertRefused("--length-unit");
  }

  @Test
  void readsAShortLengthBesideMillimetresAsMetres() {
    assertEquals("q1, 0.3, 0.425, 0", lengths("0.3", "425 mm").rows());
    lengths("0.3", "425 mm").assertNotice("as metres");
    lengths("0.3", "16 in").assertRefused("--length-unit");
  }

  @Test
  void flagsSettleTheUnits() {
    Sample arm = table("theta,d,a,alpha\n0,0,425,3");
    ReadOptions flags = arm.options();

    assertEquals(
        "q1, 0, 0.425, pi/60", arm.with(flags.withLengthUnit("mm").withAngleUnit("deg")).rows());
    assertEquals("q1, 0, 425, 3", arm.with(flags.withLengthUnit("m").withAngleUnit("rad")).rows());
  }

  @Test
  void neverPassesOverAFlagThatAHeadingContradicts() {
    ReadOptions metres = ReadOptions.NONE.withConvention("standard").withLengthUnit("m");
    Sample mixed = table("theta,d,a (mm),alpha\n0,0.3,425,0").with(metres);

    table("theta,d,a (mm),alpha\n0,0,425,0")
        .with(metres)
        .assertRefused("'a (mm)'", "--length-unit");
    assertEquals("q1, 0.3, 0.425, 0", mixed.rows());
    mixed.assertNotice("--length-unit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,3|1,250|0.3, 1.25",
        "0|1,250|0, 1.25",
        "0.3|1.250|0.3, 1.25",
        "0|1.234,5 mm|0, 1.2345",
        "0|1,234.5 mm|0, 1.2345"
      })
  void readsSeparatorsThatTheTableExplains(String d, String a, String values) {
    assertEquals("q1, " + values + ", 0", lengths(d, a).rows());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0.3|1,250", "0,3|1.250", "300|1.250", "300|1,250"})
  void refusesASeparatorThatCanMarkThousands(String d, String a) {
    lengths(d, a).assertRefused("row 1, a", "1250 or 1.250");
  }
}
