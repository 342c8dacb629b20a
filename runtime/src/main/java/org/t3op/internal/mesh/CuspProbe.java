package org.t3op.internal.mesh;

import org.t3op.hexagon.Point;

/** Estimates a mesh's error from a function that is shaped like an evolved one. */
final class CuspProbe {
  private static final int RADII = 24;
  private static final int POSITIONS = 7;

  /** Brings the estimate near the worst errors that are measured for compact and standard. */
  private static final double CALIBRATION = 3;

  private CuspProbe() {}

  static double interpolationError(Mesh mesh) {
    Mesh.Interpolant interpolant =
        mesh.interpolant(mesh.nodes().stream().mapToDouble(CuspProbe::shape).toArray());
    double error = 0;
    double size = 0;
    for (int i = 0; i < RADII; i++) {
      double rho = mesh.rhoMin() + (1 - mesh.rhoMin()) * (i + 0.37) / RADII;
      for (Point point : Sextants.ring(rho, POSITIONS, 0)) {
        error = Math.max(error, Math.abs(interpolant.at(point.x1(), point.x2()) - shape(point)));
        size = Math.max(size, Math.abs(shape(point)));
      }
    }
    return CALIBRATION * error / size;
  }

  /** A wave under a dome, with a cusp x2 ln|x2|. */
  private static double shape(Point point) {
    double x1 = point.x1();
    double x2 = point.x2();
    double x3 = point.x3();
    double cusp = x2 == 0 ? 0 : x2 * Math.log(Math.abs(x2));
    double dome = (1 - x1 * x1) * (1 - x2 * x2) * (1 - x3 * x3);
    return dome * (Math.cos(2 * Math.PI * dome + x1) + 3 * cusp);
  }
}
