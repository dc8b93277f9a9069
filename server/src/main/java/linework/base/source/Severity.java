package linework.base.source;

/** An error stops a program from running, and a warning never does. */
public enum Severity {
  ERROR,
  WARNING
}
