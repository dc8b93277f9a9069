package linework.model;

import linework.source.Span;

/** A colour written as three literals, {@code (red, green, blue)}, each from 0 to 255. */
public record Swatch(Span span, int red, int green, int blue) {}
