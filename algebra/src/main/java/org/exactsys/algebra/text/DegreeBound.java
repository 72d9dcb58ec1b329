package org.exactsys.algebra.text;

import java.util.stream.Stream;

/**
 * Bounds on a formula's powers of one name: it is x^low to x^high, over a denominator of some
 * degree. Doubles, since the bounds may be huge.
 */
record DegreeBound(double low, double high, double below) {
  static DegreeBound of(Node node, String name) {
    if (node instanceof Node.Symbol symbol && symbol.name().equals(name)) {
      return new DegreeBound(1, 1, 0);
    }
    Stream<DegreeBound> parts = node.children().stream().map(child -> of(child, name));
    DegreeBound none = new DegreeBound(0, 0, 0);
    DegreeBound joined =
        parts
            .reduce(node instanceof Node.Sum ? DegreeBound::add : DegreeBound::multiply)
            .orElse(none);
    return joined.pow(
        node instanceof Node.Power power
            ? power.exponent()
            : node instanceof Node.Divisor ? -1 : 1);
  }

  /** Returns the larger of the two degrees, once negative powers are cleared. */
  double larger() {
    return Math.max(high, below) - Math.min(low, 0);
  }

  private DegreeBound add(DegreeBound other) {
    return new DegreeBound(
        Math.min(low, other.low),
        Math.max(high + other.below, other.high + below),
        below + other.below);
  }

  private DegreeBound multiply(DegreeBound other) {
    return new DegreeBound(low + other.low, high + other.high, below + other.below);
  }

  private DegreeBound pow(int exponent) {
    return exponent < 0
        ? new DegreeBound(-low, below - low, high - low).pow(-exponent)
        : new DegreeBound(low * exponent, high * exponent, below * exponent);
  }
}
