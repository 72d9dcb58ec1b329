package org.exactsys.algebra.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigComplex;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.exactsys.core.OrderedField;

/**
 * Proved approximations to all the roots of a polynomial, and to values at them.
 *
 * <p>For degree n, some root lies within n |p(z) / p'(z)| of any point z. So n such discs that do
 * not meet hold one root each.
 */
public final class ComplexRoots {
  private static final int GUARD_DIGITS = 12;

  private ComplexRoots() {}

  /**
   * Returns, for each root, the values of some polynomials there. Each is wrong by at most
   * 10^-digits of its modulus. If the coefficients are real, the real roots come first, in
   * increasing order, and then each root above the axis with its conjugate after it.
   *
   * @param irreducible a polynomial over the rationals, the complex rationals or a {@link
   *     NumberField}. It need not be irreducible if it has no repeated root, no root at zero and
   *     none in common with a function
   * @param functions the polynomials to evaluate, among them x for the root itself
   * @param digits the accuracy
   * @throws IllegalArgumentException if the polynomial is constant, or has such a root
   */
  public static <E> List<List<BigComplex>> valuesAt(
      Polynomial<E> irreducible, List<Polynomial<E>> functions, int digits) {
    List<Polynomial<E>> reduced =
        functions.stream().map(f -> f.divideAndRemainder(irreducible).remainder()).toList();
    Polynomial<E> p = irreducible.primitive();
    if (p.degree() < 1
        || (p.degree() > 1 && p.lowestPower() > 0)
        || Stream.concat(Stream.of(p.derivative()), reduced.stream())
            .anyMatch(f -> !f.isZero() && f.gcd(p).degree() > 0)) {
      throw new IllegalArgumentException(
          "the polynomial is constant, or has a repeated root, a root at zero or one in common with"
              + " a function");
    }
    boolean real = p.field() instanceof OrderedField;
    int realRoots = real ? RealRoots.of(p).size() : 0;
    RootGuesses guesses = new RootGuesses();
    for (int precision = digits + GUARD_DIGITS; ; precision = Math.multiplyExact(precision, 2)) {
      List<Box> roots = isolate(p, guesses, precision);
      List<List<Box>> values =
          (real ? inOrder(roots) : roots)
              .stream().map(root -> reduced.stream().map(root::under).toList()).toList();
      if (roots.size() == p.degree()
          && (!real
              || roots.stream().filter(root -> root.imaginary().sign() == 0).count() == realRoots)
          && values.stream().flatMap(List::stream).allMatch(value -> value.isAccurateTo(digits))) {
        List<List<BigComplex>> points = new ArrayList<>();
        for (List<Box> atRoot : values) {
          points.add(atRoot.stream().map(Box::point).toList());
          if (real && points.size() > realRoots) {
            points.add(atRoot.stream().map(value -> value.point().conjugate()).toList());
          }
        }
        return List.copyOf(points);
      }
    }
  }

  /**
   * An exact complex number.
   *
   * @param real the real part
   * @param imaginary the imaginary part
   */
  public record Parts(RealAlgebraic real, RealAlgebraic imaginary) {}

  /**
   * Returns a polynomial's exact values, in the order of {@link #valuesAt}: at the real roots, and
   * at every root of a linear or real quadratic polynomial. The parts of the others have a degree
   * near n².
   */
  public static <E> List<Optional<Parts>> exactValuesAt(
      Polynomial<E> irreducible, Polynomial<E> function) {
    Field<E> field = irreducible.field();
    Polynomial<E> f = function.divideAndRemainder(irreducible).remainder();
    if (!(field instanceof OrderedField)) {
      return Collections.nCopies(
          irreducible.degree(),
          Optional.of(f)
              .filter(constant -> constant.degree() <= 0)
              .flatMap(constant -> constant.over(BigComplex.FIELD))
              .map(constant -> constant.coefficient(0))
              .map(z -> new Parts(RealAlgebraic.of(z.real()), RealAlgebraic.of(z.imaginary()))));
    }
    List<Optional<Parts>> values = new ArrayList<>();
    for (RealAlgebraic root : RealRoots.of(irreducible)) {
      RealAlgebraic value =
          f.degree() <= 0
              ? RealAlgebraic.of(field, f.coefficient(0))
              : f.equals(Polynomial.variable(field)) ? root : root.evaluate(f, f.pow(0));
      values.add(Optional.of(new Parts(value, RealAlgebraic.of(BigRational.ZERO))));
    }
    if (values.isEmpty() && irreducible.degree() == 2) {
      E centre = field.divide(irreducible.monic().coefficient(1), field.fromInteger(-2));
      RealAlgebraic imaginary =
          RealAlgebraic.of(field, irreducible.monic().evaluate(centre))
              .sqrt()
              .evaluate(f.shift(-1).shift(1), f.pow(0));
      RealAlgebraic real = RealAlgebraic.of(field, f.evaluate(centre));
      return List.of(
          Optional.of(new Parts(real, imaginary)),
          Optional.of(new Parts(real, imaginary.negate())));
    }
    values.addAll(Collections.nCopies(irreducible.degree() - values.size(), Optional.empty()));
    return List.copyOf(values);
  }

  /** Returns boxes that do not meet and hold a root each, which may be too few. */
  private static <E> List<Box> isolate(Polynomial<E> p, RootGuesses guesses, int precision) {
    int bits = Math.multiplyExact(4, precision);
    if (p.degree() == 1) {
      return List.of(Box.of(p.field(), p.field().negate(p.monic().coefficient(0)), bits));
    }
    List<BigComplex> coefficients =
        p.ascendingCoefficients().stream().map(c -> Box.of(p.field(), c, bits).point()).toList();
    List<Box> boxes = new ArrayList<>();
    if (coefficients.get(0).isZero() || coefficients.get(p.degree()).isZero()) {
      return boxes;
    }
    Polynomial<E> derivative = p.derivative();
    for (BigComplex guess : guesses.improve(coefficients, precision)) {
      Box centre = Box.of(BigComplex.FIELD, guess, bits);
      BigInteger slope = centre.under(derivative).least();
      if (slope.signum() > 0) {
        Box box =
            centre.grown(
                centre
                    .under(p)
                    .most()
                    .multiply(BigInteger.valueOf(p.degree()))
                    .shiftLeft(bits)
                    .divide(slope)
                    .add(BigInteger.ONE));
        if (boxes.stream().noneMatch(box::meets)) {
          boxes.add(box);
        }
      }
    }
    return boxes;
  }

  private static List<Box> inOrder(List<Box> roots) {
    return roots.stream()
        .filter(root -> root.imaginary().sign() >= 0)
        .sorted(
            Comparator.comparingInt((Box root) -> root.imaginary().sign())
                .thenComparing(root -> root.real().low()))
        .toList();
  }
}
