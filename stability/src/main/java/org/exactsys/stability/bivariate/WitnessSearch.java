package org.exactsys.stability.bivariate;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.exactsys.algebra.Matrix;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.number.ComplexRoots;
import org.exactsys.algebra.number.RealAlgebraic;
import org.exactsys.core.BigComplex;
import org.exactsys.core.BigRational;

/**
 * Locates a zero whose first delay is known, on the unit circle, and whose second is known to lie
 * in the closed disc.
 *
 * <p>Let q be the slice in the second delay, of degree at most m and with a largest coefficient L,
 * and let an approximation differ from it by at most E on the disc. By Mahler's inequality, |q(w)|
 * is at least L 2^-m times the product of |w - r| / max(1, |r|) over its roots r. So a root of
 * either in the disc has one of the other within about 2 (E/L)^(1/m).
 */
final class WitnessSearch {
  private static final int DIGITS = 22;
  private static final BigRational UNIT = BigRational.of(10).pow(-DIGITS);

  /** Covers the bound above, the error of the roots found, and rounding them to the unit. */
  private static final BigRational RADIUS = UNIT.multiply(BigRational.of(100));

  private WitnessSearch() {}

  static BigComplex onCircle(BigRational tangent) {
    return BigComplex.of(BigRational.ONE, tangent)
        .divide(BigComplex.of(BigRational.ONE, tangent.negate()));
  }

  static Witness at(Table<?> table, BigComplex first) {
    return search(table, digits -> first, true);
  }

  static Witness atTangent(Table<?> table, RealAlgebraic tangent) {
    // A short fraction is recognised from its digits, which spares factoring a long polynomial.
    BigRational guess = near(tangent, 2 * DIGITS);
    for (long denominator = 1; denominator <= 100; denominator++) {
      BigRational simple = rounded(guess, BigRational.of(1, denominator));
      if (simple.subtract(guess).abs().compareTo(UNIT) < 0
          && RealAlgebraic.of(simple).equals(tangent)) {
        return at(table, onCircle(simple));
      }
    }
    return search(table, digits -> onCircle(near(tangent, digits + 1)), false);
  }

  private static BigRational near(RealAlgebraic value, int digits) {
    return BigRational.from(value.toBigDecimal(new MathContext(digits)));
  }

  /** The function gives points of the circle within 10^(1-digits) of the first delay. */
  private static Witness search(Table<?> table, IntFunction<BigComplex> first, boolean exactFirst) {
    boolean exact = exactFirst && table.isRational();
    int m = table.real().columnCount() - 1;
    for (int digits = DIGITS * (m + 1); ; digits = Math.multiplyExact(digits, 2)) {
      Matrix<BigComplex> p = table.approximate(digits);
      BigRational size =
          p.rows().stream()
              .flatMap(List::stream)
              .map(WitnessSearch::size)
              .reduce(BigRational.ZERO, BigRational::add);
      BigRational error =
          exact
              ? BigRational.ZERO
              : size.multiply(BigRational.of(p.rowCount() + 1L))
                  .multiply(BigRational.of(10).pow(2 - digits));
      BigComplex w = first.apply(digits);
      // The verdict on a complex polynomial does not tell a point from its conjugate.
      List<BigComplex> points =
          table.imaginary().isZero() || w.isReal() ? List.of(w) : List.of(w, w.conjugate());
      List<Witness> candidates = new ArrayList<>();
      boolean precise = true;
      for (BigComplex point : points) {
        Polynomial<BigComplex> slice =
            Polynomial.ofAscending(
                BigComplex.FIELD,
                p.transpose().rows().stream()
                    .map(column -> Polynomial.ofAscending(BigComplex.FIELD, column).evaluate(point))
                    .toList());
        if (exactFirst && table.vanishesAtZeroAnd(point)) {
          return new Witness(point, BigComplex.ZERO, BigRational.ZERO);
        }
        BigRational largest =
            slice.coefficients().stream()
                .map(WitnessSearch::size)
                .max(Comparator.naturalOrder())
                .orElse(BigRational.ZERO);
        precise &= error.multiply(BigRational.of(4)).compareTo(largest.multiply(UNIT.pow(m))) < 0;
        candidates.addAll(precise ? candidates(slice, point, exact) : List.of());
      }
      if (precise) {
        return chosen(candidates);
      }
    }
  }

  private static List<Witness> candidates(
      Polynomial<BigComplex> slice, BigComplex first, boolean exact) {
    Polynomial<BigComplex> simple = slice.shift(-slice.lowestPower()).squareFreePart().primitive();
    List<BigComplex> roots =
        new ArrayList<>(slice.lowestPower() > 0 ? List.of(BigComplex.ZERO) : List.of());
    if (simple.degree() > 0) {
      ComplexRoots.valuesAt(simple, List.of(Polynomial.variable(BigComplex.FIELD)), DIGITS)
          .forEach(values -> roots.add(values.get(0)));
    }
    List<Witness> found = new ArrayList<>();
    for (BigComplex root : roots) {
      // A rational root times the leading coefficient is a Gaussian integer.
      BigComplex guess =
          rounded(root.multiply(simple.leadingCoefficient()), BigRational.ONE)
              .divide(simple.leadingCoefficient());
      if (exact
          && guess.absSquared().compareTo(BigRational.ONE) <= 0
          && slice.evaluate(guess).isZero()) {
        found.add(new Witness(first, guess, BigRational.ZERO));
      } else if (root.absSquared().compareTo(BigRational.ONE.add(RADIUS)) <= 0) {
        found.add(new Witness(rounded(first, UNIT), rounded(root, UNIT), RADIUS));
      }
    }
    return found;
  }

  /**
   * If every candidate straddles the circle, only a box around them all is proved to hold the zero.
   */
  private static Witness chosen(List<Witness> candidates) {
    BigRational inside = BigRational.ONE.subtract(RADIUS.multiply(BigRational.of(4)));
    Witness first = candidates.get(0);
    return candidates.stream()
        .filter(Witness::isExact)
        .findFirst()
        .or(
            () ->
                candidates.stream()
                    .filter(each -> each.second().absSquared().compareTo(inside) < 0)
                    .findFirst())
        .orElseGet(
            () ->
                new Witness(
                    first.first(),
                    first.second(),
                    RADIUS.add(
                        candidates.stream()
                            .flatMap(
                                each ->
                                    Stream.of(
                                        each.first().subtract(first.first()),
                                        each.second().subtract(first.second())))
                            .map(WitnessSearch::size)
                            .max(Comparator.naturalOrder())
                            .orElseThrow())));
  }

  private static BigRational size(BigComplex z) {
    return z.real().abs().add(z.imaginary().abs());
  }

  private static BigComplex rounded(BigComplex z, BigRational unit) {
    return BigComplex.of(rounded(z.real(), unit), rounded(z.imaginary(), unit));
  }

  private static BigRational rounded(BigRational x, BigRational unit) {
    return BigRational.of(x.divide(unit).add(BigRational.of(1, 2)).floor()).multiply(unit);
  }
}
