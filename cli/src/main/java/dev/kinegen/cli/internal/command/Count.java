package dev.kinegen.cli.internal.command;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option that counts something. */
final class Count implements ITypeConverter<Integer> {
  private static final int LARGEST = 1_000_000;

  @Override
  public Integer convert(String text) {
    int count = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > LARGEST) {
      throw new TypeConversionException(
          "'" + text + "' is not a whole number from 1 to " + LARGEST);
    }
    return count;
  }
}
