package dev.kinegen.cli.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource({
    "1234.56, 1230",
    "0.0012349, 0.00123",
    "0.00012, 1.2e-4",
    "-0.0, 0",
    "2.5e9, 2.5e9",
    "NaN, -"
  })
  void roundsToSignificantDigits(double value, String text) {
    assertEquals(text, Decimals.rounded(value, 3));
  }

  @Test
  void aLowerBoundIsNeverRoundedUp() {
    assertEquals("0.00499", Decimals.lowerBound(0.0049999, 3));
  }
}
