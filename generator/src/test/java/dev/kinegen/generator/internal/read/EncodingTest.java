package dev.kinegen.generator.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class EncodingTest {
  @ParameterizedTest
  @FieldSource("dev.kinegen.generator.internal.read.Sample#RESOURCES")
  void readsEachUnicodeEncodingAndLineEnd(String name) {
    Sample clean = Sample.resource(name);
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String text = clean.text().replace("\n", lineEnd);
      for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
        assertEquals(clean.robot(), clean.with(text.getBytes(Charset.forName(encoding))).robot());
      }
      for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
        byte[] marked = ("\ufeff" + text).getBytes(Charset.forName(encoding));
        assertEquals(clean.robot(), clean.with(marked).robot());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, theta, alpha, 90°",
    "windows-1253, θ, α, π/2",
    "x-MacRoman, theta, alpha, π/2",
    "IBM850, theta, alpha, 90°",
    "IBM437, Θ, α, π/2",
    "Shift_JIS, θ, α, 90°",
    "GBK, θ, α, π/2",
    "EUC-KR, θ, α, π/2",
    "Big5, θ, α, 90°"
  })
  void readsLegacyCodePages(String encoding, String theta, String alpha, String angle) {
    String text = "%s,d,a,%s\n%s,0,1,%3$s\n".formatted(theta, alpha, angle);
    Sample arm = Sample.table("").with(text.getBytes(Charset.forName(encoding)));

    assertEquals("q1 + pi/2, 0, 1, pi/2", arm.rows());
    arm.assertNotice("not valid UTF-8");
    arm.with(ReadOptions.NONE).assertRefused("--convention");
  }

  @Test
  void takesTheEncodingThatAUrdfDeclares() {
    Sample clean = Sample.resource("turret.urdf");
    String text =
        clean
            .text()
            .replace("UTF-8", "windows-1251")
            .replace("robot name=\"turret", "robot name=\"Рука");

    assertEquals("Рука", clean.with(text.getBytes(Charset.forName("windows-1251"))).robot().name());
  }

  @Test
  void readsAWesternNameInARobotFile() {
    Sample arm = Sample.yaml("name: Bras à côté", "links: [{theta: q1, d: 0, a: 1, alpha: 90°}]");

    assertEquals("Bras à côté", arm.with(arm.text().getBytes(ISO_8859_1)).robot().name());
  }

  @Test
  void keepsUtf8WithAStrayByteInAComment() {
    Sample arm = Sample.yaml("name: Bras à côté", "links: [{theta: q1, d: 0, a: 1, alpha: 0}] # x");
    byte[] bytes = arm.content().clone();
    bytes[bytes.length - 1] = (byte) 0xe9;

    assertEquals("Bras à côté", arm.with(bytes).robot().name());
  }

  @Test
  void refusesWhatIsNotText() {
    Sample.table("").with("PK\3\4sheet".getBytes(UTF_8)).assertRefused("save the table as CSV");
    Sample.table("").with("theta\0\1\2,d,a,alpha".getBytes(UTF_8)).assertRefused("not text");
    Sample.table("").with(new byte[] {-1, -2, 'a', 0, 'b'}).assertRefused("damaged");
  }
}
