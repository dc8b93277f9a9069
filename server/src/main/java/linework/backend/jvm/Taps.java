package linework.backend.jvm;

/**
 * Reports a value to a probe and hands it on. Generated code calls these, and so needs no local for
 * each value, which would leave less room on the stack for deep recursion.
 */
public final class Taps {
  private Taps() {}

  public static boolean primitive(boolean value, Probe probe, int depth, int number) {
    probe.evaluated(depth, number, value);
    return value;
  }

  public static int primitive(int value, Probe probe, int depth, int number) {
    probe.evaluated(depth, number, value);
    return value;
  }

  public static long primitive(long value, Probe probe, int depth, int number) {
    probe.evaluated(depth, number, value);
    return value;
  }

  public static float primitive(float value, Probe probe, int depth, int number) {
    probe.evaluated(depth, number, value);
    return value;
  }

  public static double primitive(double value, Probe probe, int depth, int number) {
    probe.evaluated(depth, number, value);
    return value;
  }

  public static Object object(Object value, Probe probe, int depth, int number) {
    probe.evaluated(depth, number, value);
    return value;
  }
}
