package linework.base.source;

/** A line and a column, both counted from 0. */
public record Position(int line, int column) {}
