package org.exactsys.algebra.number;

import java.math.BigInteger;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.internal.PolynomialFormat;
import org.exactsys.core.BigRational;
import org.exactsys.core.internal.Gcd;
import org.exactsys.core.internal.Interrupts;
import org.exactsys.core.internal.SquareRoots;

/** Square roots of integers in their shortest form, as far as small factors show it. */
final class Radicals {
  private static final int LARGEST_TRIED = 10_000;

  private Radicals() {}

  /**
   * Divides a positive integer by the squares that are easy to find, which changes only its look.
   */
  static BigInteger withoutSquares(BigInteger value) {
    BigInteger rest = value;
    BigInteger kept = BigInteger.ONE;
    for (int k = 2;
        k <= LARGEST_TRIED && rest.compareTo(BigInteger.valueOf((long) k * k)) >= 0;
        k++) {
      BigInteger factor = BigInteger.valueOf(k);
      boolean odd = false;
      while (rest.mod(factor).signum() == 0) {
        Interrupts.check();
        rest = rest.divide(factor);
        odd = !odd;
      }
      kept = odd ? kept.multiply(factor) : kept;
    }
    return SquareRoots.floor(rest).pow(2).equals(rest) ? kept : kept.multiply(rest);
  }

  /** Writes a root of an irreducible quadratic over the integers as {@code (p+q*sqrt(d))/r}. */
  static String rootOf(Polynomial<BigRational> quadratic, RealAlgebraic root) {
    BigInteger twice = quadratic.coefficient(2).numerator().shiftLeft(1);
    BigInteger middle = quadratic.coefficient(1).numerator().negate();
    BigInteger discriminant =
        middle.pow(2).subtract(twice.multiply(quadratic.coefficient(0).numerator()).shiftLeft(1));
    BigInteger radicand = withoutSquares(discriminant);
    BigInteger factor = SquareRoots.floor(discriminant.divide(radicand));
    BigInteger common = Gcd.of(Gcd.of(middle, factor), twice);
    boolean greater = root.compareTo(RealAlgebraic.of(BigRational.of(middle, twice))) > 0;
    String radical =
        PolynomialFormat.term(factor.divide(common).toString(), "sqrt(" + radicand + ")");
    String above =
        middle.signum() == 0
            ? (greater ? "" : "-") + radical
            : middle.divide(common) + (greater ? "+" : "-") + radical;
    return PolynomialFormat.quotient(above, twice.divide(common).toString());
  }
}
