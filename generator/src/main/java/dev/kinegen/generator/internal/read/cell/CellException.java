package dev.kinegen.generator.internal.read.cell;

/** Why a cell cannot be read. The caller adds where the cell stands. */
public final class CellException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CellException(String cause) {
    super(cause);
  }
}
