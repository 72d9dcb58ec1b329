package org.exactsys.algebra.number;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.exactsys.core.OrderedField;
import org.exactsys.core.doubles.NearestDoubles;
import org.exactsys.core.enclosure.Enclosure;
import org.exactsys.core.enclosure.Magnitude;
import org.exactsys.core.internal.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * A real root of a rational polynomial, with exact sign, order and equality.
 *
 * <p>Numbers that differ are told apart by intervals, which costs little. The minimal polynomial is
 * found only when it is asked for, or when two numbers agree to hundreds of bits. Arithmetic in
 * {@link #FIELD} needs it at every step, so a {@link NumberField} is far quicker where one will do.
 */
public final class RealAlgebraic implements Comparable<RealAlgebraic> {
  /** The field of all real algebraic numbers. */
  public static final OrderedField<RealAlgebraic> FIELD = RealAlgebraicField.INSTANCE;

  private static final int FIRST_BITS = 24;

  /** A root has these at no further cost, and a polynomial's value there often needs them. */
  private static final int COMPARED_BITS = 2 * FIRST_BITS;

  /** Numbers that this many bits do not separate are tested for equality. */
  private static final int SUSPICIOUS_BITS = 768;

  private final Definition definition;

  // Caches. Threads that race on one compute values that are equally right.
  private volatile @Nullable Polynomial<BigRational> minimal;
  private volatile @Nullable Known latest;

  private record Known(int bits, Enclosure enclosure) {}

  RealAlgebraic(Definition definition) {
    this.definition = definition;
  }

  /** Returns a rational number. */
  public static RealAlgebraic of(BigRational value) {
    return new RealAlgebraic(new Definition.Rational(value));
  }

  /**
   * Returns an element of the rationals or of a {@link NumberField}.
   *
   * @throws IllegalArgumentException for another field
   */
  public static <E> RealAlgebraic of(Field<E> field, E value) {
    if (value instanceof BigRational rational) {
      return of(rational);
    }
    Embedding<E> embedding = Embedding.of(field);
    Polynomial<E> equation = Polynomial.of(field, List.of(field.one(), field.negate(value)));
    return new RealAlgebraic(
        new Definition.Derived(
            bits -> embedding.enclose(value, bits), () -> embedding.norm(equation)));
  }

  /**
   * Two rational numbers with an algebraic one strictly between them.
   *
   * @param low the lower end
   * @param high the upper end
   */
  public record Bounds(BigRational low, BigRational high) {}

  /** Returns -1, 0 or 1 as this is negative, zero or positive. */
  public int signum() {
    return compareTo(of(BigRational.ZERO));
  }

  /** Returns {@code -this}. */
  public RealAlgebraic negate() {
    return evaluate(Polynomial.of(-1, 0), Polynomial.of(1));
  }

  /** Returns the absolute value. */
  public RealAlgebraic abs() {
    return signum() < 0 ? negate() : this;
  }

  /**
   * Returns the square root that is not negative.
   *
   * @throws ArithmeticException if this is negative
   */
  public RealAlgebraic sqrt() {
    if (signum() < 0) {
      throw new ArithmeticException("a negative number has no real square root");
    }
    return new RealAlgebraic(
        new Definition.Derived(
            bits -> enclose(bits).sqrt(),
            () -> minimalPolynomial().compose(Polynomial.of(1, 0, 0))));
  }

  /**
   * Returns the value at this number of a quotient over the rationals or a {@link NumberField}.
   *
   * @throws ArithmeticException if the denominator is zero here
   */
  public <E> RealAlgebraic evaluate(Polynomial<E> numerator, Polynomial<E> denominator) {
    Field<E> field = numerator.field();
    if (definition instanceof Definition.Rational rational) {
      E point = field.fromRational(rational.value());
      return of(field, field.divide(numerator.evaluate(point), denominator.evaluate(point)));
    }
    if (denominator.isZero()
        || (denominator.degree() > 0 && evaluate(denominator, denominator.pow(0)).signum() == 0)) {
      throw new ArithmeticException("division by zero");
    }
    return new RealAlgebraic(new FunctionValue<>(this, numerator, denominator));
  }

  /**
   * Returns the irreducible polynomial with this root: coprime integers, the leading one positive.
   */
  public Polynomial<BigRational> minimalPolynomial() {
    Polynomial<BigRational> known = minimal;
    if (known == null) {
      List<Polynomial<BigRational>> candidates =
          new ArrayList<>(
              definition.candidates().stream().map(p -> p.monic().primitive()).toList());
      for (int bits = FIRST_BITS; candidates.size() > 1; bits = more(bits)) {
        Enclosure around = enclose(bits);
        int precision = bits;
        candidates.removeIf(p -> Embedding.RATIONALS.evaluate(p, around, precision).sign() != 0);
      }
      known = candidates.get(0);
      minimal = known;
    }
    return known;
  }

  /** Returns an interval that holds this number and no other root of its minimal polynomial. */
  public Bounds isolatingInterval() {
    Polynomial<BigRational> slope = minimalPolynomial().derivative();
    for (int bits = FIRST_BITS; ; bits = more(bits)) {
      Enclosure around = enclose(bits);
      int unit =
          around.isExactlyZero()
              ? -bits
              : around.radius().max(around.most().scaled(-bits)).exponent() + 1;
      Enclosure wider =
          Enclosure.exactly(around.units(unit), unit)
              .withBits(2 * bits)
              .grown(Magnitude.powerOfTwo(unit + 1));
      if (Embedding.RATIONALS.evaluate(slope, wider, bits).sign() != 0) {
        return new Bounds(wider.low(), wider.high());
      }
    }
  }

  /** Returns this as a rational number, if it is one. */
  public Optional<BigRational> rational() {
    if (definition instanceof Definition.Rational rational) {
      return Optional.of(rational.value());
    }
    return smallMinimalPolynomial()
        .filter(p -> p.degree() == 1)
        .map(p -> p.coefficient(0).divide(p.coefficient(1)).negate());
  }

  /**
   * Returns a formula such as {@code 1/2} or {@code (3-sqrt(79))/7}, unless the degree is above
   * two.
   */
  public Optional<String> formula() {
    return rational()
        .map(BigRational::toString)
        .or(() -> smallMinimalPolynomial().map(p -> Radicals.rootOf(p, this)));
  }

  private Optional<Polynomial<BigRational>> smallMinimalPolynomial() {
    return minimal != null || definition.mayBeQuadratic()
        ? Optional.of(minimalPolynomial()).filter(p -> p.degree() <= 2)
        : Optional.empty();
  }

  /**
   * Returns this as a decimal, correctly rounded as the context says.
   *
   * @throws IllegalArgumentException if the precision is unlimited, or the context forbids rounding
   */
  public BigDecimal toBigDecimal(MathContext context) {
    if (context.getPrecision() == 0 || context.getRoundingMode() == RoundingMode.UNNECESSARY) {
      throw new IllegalArgumentException("the precision must be limited, and rounding allowed");
    }
    int first = Math.toIntExact(FIRST_BITS + 10L * context.getPrecision() / 3);
    for (int bits = first; ; bits = more(bits)) {
      Enclosure around = enclose(bits);
      BigDecimal low = around.low().toBigDecimal(context);
      if (low.compareTo(around.high().toBigDecimal(context)) == 0) {
        return low.signum() == 0
            ? BigDecimal.ZERO
            : low.setScale(low.scale() + context.getPrecision() - low.precision());
      }
      // Only a rational number can sit exactly where the rounding changes.
      Optional<BigRational> exact = bits > 4 * first ? rational() : Optional.empty();
      if (exact.isPresent()) {
        return exact.get().toBigDecimal(context);
      }
    }
  }

  /** Returns the nearest double, ties to even. */
  public double doubleValue() {
    return NearestDoubles.nearest(other -> compareTo(of(other)));
  }

  /**
   * Returns a short rational number strictly between two others.
   *
   * @throws IllegalArgumentException if the second is not the greater
   */
  public static BigRational between(RealAlgebraic less, RealAlgebraic greater) {
    checkArgument(less.compareTo(greater) < 0, "the second number is not the greater");
    for (int bits = FIRST_BITS; ; bits = more(bits)) {
      BigRational from = less.enclose(bits).high();
      BigRational gap = greater.enclose(bits).low().subtract(from);
      if (gap.signum() > 0) {
        int unit = gap.numerator().bitLength() - gap.denominator().bitLength() - 1;
        return BigRational.of(from.scaleByPowerOfTwo(-unit).floor().add(BigInteger.ONE))
            .scaleByPowerOfTwo(unit);
      }
    }
  }

  @Override
  public int compareTo(RealAlgebraic other) {
    if (definition instanceof Definition.Rational a
        && other.definition instanceof Definition.Rational b) {
      return a.value().compareTo(b.value());
    }
    for (int bits = COMPARED_BITS; !definition.equals(other.definition); bits = more(bits)) {
      Enclosure difference = enclose(bits).subtract(other.enclose(bits));
      if (difference.sign() != 0
          || difference.isExactlyZero()
          || (bits == SUSPICIOUS_BITS && isSameRoot(other))) {
        return difference.sign();
      }
    }
    return 0;
  }

  /** Only the simpler of the two needs its minimal polynomial. */
  private boolean isSameRoot(RealAlgebraic other) {
    if (other.degreeBound() < degreeBound()) {
      return other.isSameRoot(this);
    }
    if (!other.isRootOf(minimalPolynomial())) {
      return false;
    }
    Bounds alone = isolatingInterval();
    return minimalPolynomial().degree() == 1
        || (other.compareTo(of(alone.low)) > 0 && other.compareTo(of(alone.high)) < 0);
  }

  int degreeBound() {
    Polynomial<BigRational> known = minimal;
    return known == null ? definition.degreeBound() : known.degree();
  }

  boolean isRootOf(Polynomial<BigRational> p) {
    return Optional.of(definition)
        .filter(unfactored -> minimal == null)
        .flatMap(unfactored -> unfactored.isRootOf(p))
        .orElseGet(() -> p.divideAndRemainder(minimalPolynomial()).remainder().isZero());
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof RealAlgebraic other && compareTo(other) == 0;
  }

  @Override
  public int hashCode() {
    return toBigDecimal(new MathContext(9)).stripTrailingZeros().hashCode();
  }

  /** Returns the {@link #formula}, or else 20 digits and {@code ...}. */
  @Override
  public String toString() {
    return formula().orElseGet(() -> toBigDecimal(new MathContext(20)) + "...");
  }

  /** Returns the same number, cut loose from those that it was computed from. */
  RealAlgebraic settled() {
    Polynomial<BigRational> p = minimalPolynomial();
    if (p.degree() == 1) {
      return of(rational().orElseThrow());
    }
    Bounds alone = isolatingInterval();
    RealAlgebraic root =
        new RealAlgebraic(new IsolatedRoot(IsolatedRoot.Equation.of(p), alone.low, alone.high));
    root.minimal = p;
    return root;
  }

  Enclosure enclose(int bits) {
    Known known = latest;
    if (known == null || known.bits < bits) {
      Interrupts.check();
      known = new Known(bits, definition.enclose(bits));
      latest = known;
    }
    return known.enclosure.withBits(bits + 4);
  }

  private static int more(int bits) {
    return Math.multiplyExact(bits, 2);
  }
}
