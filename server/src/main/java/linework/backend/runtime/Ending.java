package linework.backend.runtime;

/** The ways in which a run ends. */
public enum Ending {
  FINISHED,
  /** The run's pauses added up to the duration in its settings, or its canvas is full of frames. */
  CUT,
  CANCELLED,
  FAILED
}
