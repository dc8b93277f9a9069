package linework.compiler.model;

import linework.base.source.Span;

/** A colour that the text spells out. Each level is from 0 to 255. */
public record Swatch(Span span, int red, int green, int blue) {}
