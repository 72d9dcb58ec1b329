package org.exactsys.algebra.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigRational;
import org.exactsys.core.enclosure.Enclosure;
import org.exactsys.core.internal.Gcd;
import org.exactsys.core.internal.Interrupts;

/**
 * Narrows the one root of a square-free polynomial over the integers between two rationals, by
 * Abbott's quadratic interval refinement: the secant picks one of 2^step parts, exact signs confirm
 * it, and each success doubles the step.
 */
final class Refinement {
  /** Ends in units of 2^-scale, with the polynomial's values there times 2^(scale degree). */
  private record Bracket(
      BigInteger low, BigInteger high, int scale, BigInteger atLow, BigInteger atHigh, int step) {}

  /** The variable is multiplied by this, so that the first ends are integers. */
  private final BigInteger stretch;

  /** The stretched polynomial, highest power first. */
  private final List<BigInteger> coefficients = new ArrayList<>();

  /** Any thread's bracket is right, so a lost update only costs time. */
  private volatile Bracket bracket;

  /** Takes ends at which the polynomial has opposite signs. */
  Refinement(Polynomial<BigRational> polynomial, BigRational low, BigRational high) {
    this.stretch = Gcd.lcm(low.denominator(), high.denominator());
    BigInteger power = BigInteger.ONE;
    for (BigRational coefficient : polynomial.coefficients()) {
      coefficients.add(coefficient.numerator().multiply(power));
      power = power.multiply(stretch);
    }
    BigInteger from = low.numerator().multiply(stretch.divide(low.denominator()));
    BigInteger to = high.numerator().multiply(stretch.divide(high.denominator()));
    // Between ends that agree, a secant gains nearly as many bits again.
    int step = Math.max(to.bitLength() - to.subtract(from).bitLength() - 8, 2);
    this.bracket = new Bracket(from, to, 0, value(from, 0), value(to, 0), step);
  }

  Enclosure enclose(int bits) {
    Bracket known = bracket;
    for (int missing = missingBits(known, bits); missing > 0; missing = missingBits(known, bits)) {
      known = narrowed(known, Math.min(known.step, missing));
    }
    bracket = known;
    Enclosure middle =
        Enclosure.exactly(known.low.add(known.high), 0)
            .withBits(bits + 4)
            .grown(Enclosure.exactly(known.high.subtract(known.low), 0).most());
    return (stretch.equals(BigInteger.ONE) ? middle : middle.divide(Enclosure.exactly(stretch, 0)))
        .scaled(-known.scale - 1);
  }

  private int missingBits(Bracket b, int bits) {
    return b.low.equals(b.high)
        ? 0
        : b.high.subtract(b.low).bitLength() - b.low.abs().max(b.high.abs()).bitLength() + bits;
  }

  private Bracket narrowed(Bracket b, int step) {
    BigInteger width = b.high.subtract(b.low);
    BigInteger low = b.low.shiftLeft(step);
    BigInteger high = b.high.shiftLeft(step);
    int scale = b.scale + step;
    BigInteger guess = low.add(secant(b, step).multiply(width));
    BigInteger atGuess = value(guess, scale);
    boolean rootIsAbove = atGuess.signum() == b.atLow.signum();
    BigInteger end = rootIsAbove ? high : low;
    BigInteger atEnd =
        (rootIsAbove ? b.atHigh : b.atLow).shiftLeft(step * (coefficients.size() - 1));
    BigInteger next = rootIsAbove ? guess.add(width) : guess.subtract(width);
    BigInteger atNext = next.equals(end) ? atEnd : value(next, scale);
    if (atGuess.signum() == 0 || atNext.signum() == 0) {
      BigInteger root = atGuess.signum() == 0 ? guess : next;
      return new Bracket(root, root, scale, BigInteger.ZERO, BigInteger.ZERO, step);
    }
    return atNext.signum() == atGuess.signum()
        ? between(next, atNext, end, atEnd, scale, Math.max(step / 2, 1))
        : between(guess, atGuess, next, atNext, scale, Math.max(2 * step, b.step));
  }

  /** Returns the inner grid point, from 1 to 2^step - 1, nearest to where the secant crosses. */
  private static BigInteger secant(Bracket b, int step) {
    BigInteger fall = b.atLow.abs().add(b.atHigh.abs());
    int noise = Math.max(fall.bitLength() - step - 8, 0);
    BigInteger twice =
        b.atLow.abs().shiftRight(noise).shiftLeft(step + 1).divide(fall.shiftRight(noise));
    return twice
        .add(BigInteger.ONE)
        .shiftRight(1)
        .max(BigInteger.ONE)
        .min(BigInteger.ONE.shiftLeft(step).subtract(BigInteger.ONE));
  }

  private static Bracket between(
      BigInteger x, BigInteger atX, BigInteger y, BigInteger atY, int scale, int step) {
    return x.compareTo(y) < 0
        ? new Bracket(x, y, scale, atX, atY, step)
        : new Bracket(y, x, scale, atY, atX, step);
  }

  private BigInteger value(BigInteger point, int scale) {
    BigInteger value = BigInteger.ZERO;
    for (int i = 0; i < coefficients.size(); i++) {
      Interrupts.check();
      value =
          value.multiply(point).add(coefficients.get(i).shiftLeft(Math.multiplyExact(i, scale)));
    }
    return value;
  }
}
