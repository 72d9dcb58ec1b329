package org.exactsys.algebra.number;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial over the integers that is known by its {@link RoundedPolynomial} for as long as that
 * proves every sign. Only when one stays open are the substitutions made exactly, and none twice.
 * Not for several threads.
 */
final class LazyPolynomial {
  private final int degree;
  private final RoundedPolynomial rounded;

  /** Lowest power first. */
  private BigInteger @Nullable [] exact;

  private @Nullable Origin origin;

  private record Origin(LazyPolynomial parent, UnaryOperator<BigInteger[]> substitution) {}

  /** Takes coefficients with the lowest power first. */
  LazyPolynomial(BigInteger[] exact) {
    this.degree = exact.length - 1;
    this.rounded = RoundedPolynomial.of(exact);
    this.exact = exact;
  }

  private LazyPolynomial(RoundedPolynomial rounded, Origin origin) {
    this.degree = origin.parent.degree;
    this.rounded = rounded;
    this.origin = origin;
  }

  int sign(int power) {
    return exact == null ? rounded.sign(power) : exact[power].signum();
  }

  /** Returns a power of two that the size of one coefficient over another does not exceed. */
  private int ratio(int power, int other) {
    return exact == null
        ? rounded.above(power) - rounded.below(other)
        : exact[power].bitLength() - exact[other].bitLength() + 1;
  }

  int signChanges() {
    int changes = 0;
    int last = 0;
    for (int i = 0; i <= degree; i++) {
      int sign = sign(i);
      changes += sign * last < 0 ? 1 : 0;
      last = sign == 0 ? last : sign;
    }
    return changes;
  }

  /** Every positive root is strictly below two to this power. Needs a sign change. */
  int upperExponent() {
    return kioustelidis(degree);
  }

  /** The same from below. Needs a constant term too. */
  int lowerExponent() {
    return -kioustelidis(0);
  }

  private int kioustelidis(int end) {
    int opposite = -sign(end);
    int bound = Integer.MIN_VALUE;
    for (int i = 0; i <= degree; i++) {
      if (sign(i) == opposite) {
        bound = Math.max(bound, 1 - Math.floorDiv(-ratio(i, end), Math.abs(end - i)));
      }
    }
    return bound;
  }

  /** Substitutes x + 1. */
  LazyPolynomial shifted() {
    return derived(rounded.shifted(), TaylorShift::of);
  }

  /** Substitutes 2^exponent x, for an exponent that is not negative. */
  LazyPolynomial stretched(int exponent) {
    return derived(
        rounded.stretched(exponent),
        p -> terms(i -> p[i].shiftLeft(Math.multiplyExact(i, exponent))));
  }

  /** Substitutes 1/x. */
  LazyPolynomial inverted() {
    return derived(rounded.inverted(), p -> terms(i -> p[degree - i]));
  }

  /** Drops a root at zero. */
  LazyPolynomial deflated() {
    return sign(0) == 0 ? new LazyPolynomial(Arrays.copyOfRange(exact(), 1, degree + 1)) : this;
  }

  private BigInteger[] terms(IntFunction<BigInteger> term) {
    BigInteger[] terms = new BigInteger[degree + 1];
    Arrays.setAll(terms, term);
    return terms;
  }

  private LazyPolynomial derived(
      RoundedPolynomial image, UnaryOperator<BigInteger[]> substitution) {
    LazyPolynomial next = new LazyPolynomial(image, new Origin(this, substitution));
    for (int i = 0; i <= degree; i++) {
      if (image.sign(i) == 0) {
        return new LazyPolynomial(next.exact());
      }
    }
    return next;
  }

  /** A loop, since the line of ancestors can be too long for the stack. */
  private BigInteger[] exact() {
    Deque<LazyPolynomial> line = new ArrayDeque<>();
    LazyPolynomial known = this;
    while (known.origin != null) {
      line.push(known);
      known = known.origin.parent;
    }
    BigInteger[] terms = requireNonNull(known.exact);
    for (LazyPolynomial next : line) {
      terms = requireNonNull(next.origin).substitution.apply(terms);
      next.exact = terms;
      next.origin = null;
    }
    return terms;
  }
}
