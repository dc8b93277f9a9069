package linework.compiler.model;

import linework.base.source.Span;

/** A name in the text, and the symbol that it means. */
public record Reference(Span span, Symbol symbol, Use use) {
  /** What the text does with the symbol. */
  public enum Use {
    DECLARE,
    READ,
    WRITE
  }
}
