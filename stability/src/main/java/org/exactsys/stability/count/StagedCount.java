package org.exactsys.stability.count;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigRational;
import org.exactsys.core.internal.Interrupts;
import org.exactsys.stability.BilinearMap;
import org.exactsys.stability.TimeDomain;

/**
 * Counts the roots of a rational polynomial by the cheapest stage that proves its answer.
 *
 * <p>No amount of precision decides a root on the boundary, so when the quick stages fail, such
 * roots are split off exactly. What remains has none, and enough precision decides it.
 */
final class StagedCount {
  /** Below this degree a wider Schur-Cohn recursion is cheaper than finding the roots. */
  private static final int DISCS_DEGREE = 24;

  /** Below this degree it is also cheaper than splitting off repeated and mirrored factors. */
  private static final int SPLITTING_DEGREE = 80;

  private static final int FIRST_PRECISION = 220;

  /** A stable factor, which moves a polynomial off the zero pivots of the recursion. */
  private static final Polynomial<BigRational> NUDGE = Polynomial.of(1021, 307);

  private StagedCount() {}

  /**
   * Tries the first stage on the caller's doubles, highest power first, before it makes rationals.
   */
  static Census of(double[] coefficients, TimeDomain domain) {
    int degree = coefficients.length - 1;
    int stable = RoundedRouth.UNKNOWN;
    if (degree >= 0 && degree < DISCS_DEGREE && coefficients[0] != 0) {
      Interrupts.check();
      double[] exact = new double[degree + 1];
      stable =
          domain == TimeDomain.DISCRETE
              ? RoundedBilinear.countInside(coefficients, exact)
              : RoundedRouth.countLeft(coefficients.clone(), exact);
    }
    return stable == RoundedRouth.UNKNOWN
        ? Census.of(Polynomial.from(coefficients), domain)
        : Census.offBoundary(stable, degree);
  }

  static Census of(Polynomial<BigRational> p, TimeDomain domain) {
    int zeros = p.lowestPower();
    if (zeros > 0) {
      Census origin =
          domain == TimeDomain.DISCRETE ? new Census(1, 0, 0, false) : new Census(0, 1, 0, false);
      return origin.pow(zeros).add(of(p.shift(-zeros), domain));
    }
    OptionalInt stable = quickly(p, domain);
    if (stable.isPresent()) {
      return Census.offBoundary(stable.getAsInt(), p.degree());
    }
    Census total = Census.EMPTY;
    for (Polynomial.Factor<BigRational> factor : p.squareFreeFactors()) {
      total =
          total.add(
              ofSquareFree(factor.polynomial().primitive(), p, domain).pow(factor.multiplicity()));
    }
    return total;
  }

  /**
   * The factor that p shares with its mirror image holds the boundary roots and the mirrored pairs.
   */
  private static Census ofSquareFree(
      Polynomial<BigRational> p, Polynomial<BigRational> tried, TimeDomain domain) {
    boolean discrete = domain == TimeDomain.DISCRETE;
    Polynomial<BigRational> symmetric = p.gcd(discrete ? p.reversed() : p.reflected()).primitive();
    Polynomial<BigRational> rest = p.divideExactly(symmetric);
    Census ofRest = offBoundary(rest, domain, rest.degree() < tried.degree());
    if (symmetric.degree() == 0) {
      return ofRest;
    }
    // Cohn, and Routh for the axis: this has the same number of unstable roots, and none on the
    // boundary.
    Polynomial<BigRational> companion =
        discrete ? symmetric.derivative() : symmetric.add(symmetric.derivative());
    int pairs = offBoundary(companion, domain, true).unstable();
    return ofRest.add(new Census(pairs, symmetric.degree() - 2 * pairs, pairs, false));
  }

  private static Census offBoundary(Polynomial<BigRational> p, TimeDomain domain, boolean untried) {
    if (p.lowestPower() > 0) {
      return of(p, domain);
    }
    OptionalInt stable = untried ? quickly(p, domain) : OptionalInt.empty();
    if (stable.isEmpty()) {
      stable =
          withGrowingPrecision(domain == TimeDomain.DISCRETE ? p : BilinearMap.toDisc(balanced(p)));
    }
    return stable.isPresent()
        ? Census.offBoundary(stable.getAsInt(), p.degree())
        : CauchyCount.of(p, domain);
  }

  /** Needs a nonzero constant term. */
  static OptionalInt quickly(Polynomial<BigRational> p, TimeDomain domain) {
    boolean large = p.degree() >= DISCS_DEGREE;
    if (domain == TimeDomain.CONTINUOUS) {
      // At a high degree the exact bilinear map costs more than the roots do.
      if (large) {
        return byDiscsOrFixedPoint(balanced(p), domain);
      }
      ScaledCoefficients scaled = ScaledCoefficients.of(p);
      int left = RoundedRouth.countLeft(scaled.high, scaled.errorsOfHigh());
      return left == RoundedRouth.UNKNOWN
          ? quickly(BilinearMap.toDisc(balanced(p)), TimeDomain.DISCRETE)
          : OptionalInt.of(left);
    }
    ScaledCoefficients scaled = ScaledCoefficients.of(p);
    // These have the lowest power first, which turns the circle inside out.
    int outside = RoundedBilinear.countInside(scaled.high, scaled.low);
    if (outside != RoundedRouth.UNKNOWN) {
      return OptionalInt.of(p.degree() - outside);
    }
    OptionalInt inside = DoubleDoubleSchurCohn.countInside(scaled);
    if (inside.isPresent()) {
      return inside;
    }
    return large
        ? byDiscsOrFixedPoint(p, domain)
        : FixedPointSchurCohn.countInside(p, FIRST_PRECISION);
  }

  private static OptionalInt byDiscsOrFixedPoint(Polynomial<BigRational> p, TimeDomain domain) {
    OptionalInt stable = InclusionDiscs.countStable(ScaledCoefficients.of(p), domain);
    return stable.isPresent() || p.degree() >= SPLITTING_DEGREE
        ? stable
        : FixedPointSchurCohn.countInside(
            domain == TimeDomain.DISCRETE ? p : BilinearMap.toDisc(p), FIRST_PRECISION);
  }

  /** Gives up where the exact recursion's numbers would be no longer. */
  static OptionalInt withGrowingPrecision(Polynomial<BigRational> p) {
    Polynomial<BigRational> nudged = p.multiply(NUDGE).primitive();
    long length = 0;
    for (BigRational coefficient : nudged.ascendingCoefficients()) {
      length = Math.max(length, coefficient.numerator().bitLength());
    }
    long enough = Math.min(FIRST_PRECISION + 2 * length * nudged.degree(), Integer.MAX_VALUE / 4);
    for (int precision = FIRST_PRECISION; precision <= enough; precision *= 2) {
      OptionalInt inside = FixedPointSchurCohn.countInside(nudged, precision);
      if (inside.isPresent()) {
        return OptionalInt.of(inside.getAsInt() - NUDGE.degree());
      }
    }
    return OptionalInt.empty();
  }

  /** Scales s by a power of two, so that the roots' geometric mean is near one. */
  static Polynomial<BigRational> balanced(Polynomial<BigRational> p) {
    int spread =
        ScaledCoefficients.exponent(p.coefficient(0))
            - ScaledCoefficients.exponent(p.leadingCoefficient());
    int step = Math.round((float) spread / Math.max(p.degree(), 1));
    List<BigRational> terms = new ArrayList<>();
    for (int power = 0; power <= p.degree(); power++) {
      terms.add(p.coefficient(power).scaleByPowerOfTwo(step * power));
    }
    return Polynomial.ofAscending(BigRational.FIELD, terms);
  }
}
