package linework.compiler.model;

import linework.base.source.Span;

/** A place that needs a value of one type. It is empty where the value has yet to be typed. */
public record Expectation(Span span, String type) {}
