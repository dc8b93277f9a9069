package linework.features.compare.ink;

import linework.drawing.scene.Bounds;

/** A box that grows to hold the segments that are added. */
final class Box {
  private double minX = Double.POSITIVE_INFINITY;
  private double minY = Double.POSITIVE_INFINITY;
  private double minZ = Double.POSITIVE_INFINITY;
  private double maxX = Double.NEGATIVE_INFINITY;
  private double maxY = Double.NEGATIVE_INFINITY;
  private double maxZ = Double.NEGATIVE_INFINITY;

  void add(Segment segment) {
    add(segment.x1(), segment.y1(), segment.z1());
    add(segment.x2(), segment.y2(), segment.z2());
  }

  private void add(double x, double y, double z) {
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    minZ = Math.min(minZ, z);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
    maxZ = Math.max(maxZ, z);
  }

  Bounds bounds() {
    return new Bounds(minX, minY, minZ, maxX, maxY, maxZ);
  }
}
