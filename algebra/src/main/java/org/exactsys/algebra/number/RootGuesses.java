package org.exactsys.algebra.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.exactsys.core.BigComplex;
import org.exactsys.core.BigRational;
import org.exactsys.core.internal.Interrupts;

/** Aberth's iteration in decimal floating point. It proves nothing. Mutable. */
final class RootGuesses {
  private record Point(BigDecimal x, BigDecimal y) {
    static final Point ZERO = new Point(BigDecimal.ZERO, BigDecimal.ZERO);
    static final Point ONE = new Point(BigDecimal.ONE, BigDecimal.ZERO);

    Point add(Point other, MathContext context) {
      return new Point(x.add(other.x, context), y.add(other.y, context));
    }

    Point subtract(Point other, MathContext context) {
      return add(new Point(other.x.negate(), other.y.negate()), context);
    }

    Point multiply(Point other, MathContext context) {
      return new Point(
          x.multiply(other.x).subtract(y.multiply(other.y), context),
          x.multiply(other.y).add(y.multiply(other.x), context));
    }

    /** Takes a quotient by zero as zero, which only spoils one step. */
    Point divide(Point other, MathContext context) {
      BigDecimal norm = other.x.pow(2).add(other.y.pow(2), context);
      Point product = multiply(new Point(other.x, other.y.negate()), context);
      return norm.signum() == 0
          ? ZERO
          : new Point(product.x.divide(norm, context), product.y.divide(norm, context));
    }

    /** Returns about the decimal logarithm of the modulus. */
    double size() {
      BigDecimal larger = x.abs().max(y.abs());
      int exponent = larger.precision() - larger.scale();
      return exponent + Math.log10(larger.scaleByPowerOfTen(-exponent).doubleValue());
    }
  }

  private static final MathContext ROUGH = new MathContext(16);

  private final List<Point> roots = new ArrayList<>();

  /** Improves the guesses, given coefficients with the lowest power first and neither end zero. */
  List<BigComplex> improve(List<BigComplex> coefficients, int digits) {
    MathContext context = new MathContext(digits);
    List<Point> p =
        coefficients.stream()
            .map(
                c -> new Point(c.real().toBigDecimal(context), c.imaginary().toBigDecimal(context)))
            .toList();
    if (roots.isEmpty()) {
      start(p);
    }
    BitSet settled = new BitSet();
    for (int round = 0; round < digits && settled.cardinality() < roots.size(); round++) {
      for (int i = settled.nextClearBit(0); i < roots.size(); i = settled.nextClearBit(i + 1)) {
        Point step = step(p, i, context);
        roots.set(i, roots.get(i).subtract(step, context));
        settled.set(i, step.size() < roots.get(i).size() - digits / 2.0);
      }
    }
    return roots.stream()
        .map(root -> BigComplex.of(BigRational.from(root.x), BigRational.from(root.y)))
        .toList();
  }

  /** Each edge of Newton's polygon gives the radius of as many roots as it is long. */
  private void start(List<Point> p) {
    for (int from = 0; from < p.size() - 1; ) {
      int to = from;
      double steepest = Double.NEGATIVE_INFINITY;
      for (int k = from + 1; k < p.size(); k++) {
        double slope = (p.get(k).size() - p.get(from).size()) / (k - from);
        if (slope >= steepest) {
          steepest = slope;
          to = k;
        }
      }
      int exponent = (int) -steepest;
      BigDecimal radius =
          BigDecimal.valueOf(Math.pow(10, -steepest - exponent)).scaleByPowerOfTen(exponent);
      for (int k = from; k < to; k++) {
        double angle = 2 * Math.PI * k / (to - from) + 0.7 + from;
        roots.add(
            new Point(
                radius.multiply(BigDecimal.valueOf(Math.cos(angle)), ROUGH),
                radius.multiply(BigDecimal.valueOf(Math.sin(angle)), ROUGH)));
      }
      from = to;
    }
  }

  private Point step(List<Point> p, int index, MathContext context) {
    Interrupts.check();
    Point z = roots.get(index);
    Point value = Point.ZERO;
    Point slope = Point.ZERO;
    for (int power = p.size() - 1; power >= 0; power--) {
      slope = slope.multiply(z, context).add(value, context);
      value = value.multiply(z, context).add(p.get(power), context);
    }
    Point repulsion = Point.ZERO;
    for (Point other : roots) {
      repulsion = repulsion.add(Point.ONE.divide(z.subtract(other, ROUGH), ROUGH), ROUGH);
    }
    return value.divide(slope.subtract(value.multiply(repulsion, context), context), context);
  }
}
