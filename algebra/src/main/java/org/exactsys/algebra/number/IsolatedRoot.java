package org.exactsys.algebra.number;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.factor.IntegerFactors;
import org.exactsys.algebra.number.RootIsolation.Place;
import org.exactsys.core.BigRational;
import org.exactsys.core.enclosure.Enclosure;
import org.exactsys.core.internal.Interrupts;

/**
 * The one root of a square-free polynomial between two rationals. Bisection with the signs of a
 * {@link RoundedPolynomial} gives at best 52 bits of it, and {@link Refinement} the rest.
 */
final class IsolatedRoot implements Definition {
  /** A square-free polynomial over the integers, and what its roots learn about it together. */
  record Equation(
      Polynomial<BigRational> polynomial,
      Supplier<RoundedPolynomial> rounded,
      Supplier<List<Polynomial<BigRational>>> factors,
      Supplier<Boolean> mayBeQuadratic) {
    static Equation of(Polynomial<BigRational> p) {
      return new Equation(
          p,
          Suppliers.memoize(() -> RoundedPolynomial.of(RootIsolation.integers(p))),
          Suppliers.memoize(() -> Factoring.distinct(p)),
          Suppliers.memoize(() -> IntegerFactors.mayHaveQuadraticFactor(p)));
    }
  }

  private static final int END_BITS = 64;

  private final Equation equation;
  private final Supplier<Place> near;
  private final Supplier<Refinement> refinement;

  /** Takes ends at which the polynomial has opposite signs. */
  IsolatedRoot(Equation equation, BigRational low, BigRational high) {
    this.equation = equation;
    this.near = Suppliers.memoize(() -> bisected(equation.rounded.get(), new Place(low, high)));
    this.refinement =
        Suppliers.memoize(
            () -> new Refinement(equation.polynomial, near.get().low(), near.get().high()));
  }

  /** Returns a part of the place whose ends have opposite signs, which may be all of it. */
  static Place bisected(RoundedPolynomial p, Place place) {
    int unit = Math.max(exponentAbove(place.low()), exponentAbove(place.high()));
    RoundedPolynomial inUnits = p.stretched(unit);
    double low = Math.nextUp(place.low().scaleByPowerOfTwo(-unit).doubleValue());
    double high = Math.nextDown(place.high().scaleByPowerOfTwo(-unit).doubleValue());
    int lowSign = low < high ? inUnits.signAt(low) : 0;
    if (lowSign * inUnits.signAt(high) >= 0) {
      return place;
    }
    for (double middle = (low + high) / 2;
        low < middle && middle < high;
        middle = (low + high) / 2) {
      Interrupts.check();
      int sign = inUnits.signAt(middle);
      if (sign == 0) {
        break;
      }
      low = sign == lowSign ? middle : low;
      high = sign == lowSign ? high : middle;
    }
    return new Place(
        BigRational.from(low).scaleByPowerOfTwo(unit),
        BigRational.from(high).scaleByPowerOfTwo(unit));
  }

  private static int exponentAbove(BigRational value) {
    return value.numerator().abs().bitLength() - value.denominator().bitLength() + 1;
  }

  @Override
  public List<Polynomial<BigRational>> candidates() {
    return equation.factors.get();
  }

  @Override
  public boolean mayBeQuadratic() {
    return equation.mayBeQuadratic.get();
  }

  @Override
  public int degreeBound() {
    return equation.polynomial.degree();
  }

  /** A divisor of the equation has no other root between the ends, and no repeated one. */
  @Override
  public Optional<Boolean> isRootOf(Polynomial<BigRational> p) {
    Polynomial<BigRational> common = equation.polynomial.gcd(p);
    Place place = near.get();
    return Optional.of(
        common.evaluate(place.low()).signum() != common.evaluate(place.high()).signum());
  }

  @Override
  public Enclosure enclose(int bits) {
    Place place = near.get();
    Enclosure rough =
        Enclosure.of(place.low(), END_BITS).union(Enclosure.of(place.high(), END_BITS));
    return rough.radius().scaled(bits + 1).isBelow(rough.most())
        ? rough.withBits(bits + 4)
        : refinement.get().enclose(bits);
  }
}
