package org.exactsys.stability.margin;

import java.math.BigDecimal;
import java.math.MathContext;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.number.RealAlgebraic;
import org.exactsys.core.internal.Apfloats;

/** What ends stability at full degree. A root that only touches the boundary counts as crossing. */
public sealed interface Crossing {
  /** The leading coefficient becomes zero. */
  record DegreeDrop() implements Crossing {}

  /**
   * A real root reaches the boundary.
   *
   * @param at 0 in continuous time, and 1 or -1 in discrete time
   */
  record RealRoot(int at) implements Crossing {}

  /**
   * A pair of roots reaches the imaginary axis.
   *
   * @param frequency the positive ω of the roots ±iω
   */
  record AxisPair(RealAlgebraic frequency) implements Crossing {}

  /**
   * A pair of roots reaches the unit circle.
   *
   * @param cosine their real part, which is algebraic although their angle is not
   */
  record CirclePair(RealAlgebraic cosine) implements Crossing {
    private static final int GUARD_DIGITS = 10;

    /** Returns the angle, between 0 and π, to less than one unit of the last of these digits. */
    public BigDecimal angle(int digits) {
      // Unlike the arc cosine, the arc tangent never magnifies a relative error.
      int working = digits + GUARD_DIGITS;
      BigDecimal halfTangent =
          cosine
              .evaluate(Polynomial.of(-1, 1), Polynomial.of(1, 1))
              .sqrt()
              .toBigDecimal(new MathContext(working));
      return Apfloats.atan(halfTangent, working)
          .multiply(BigDecimal.valueOf(2), new MathContext(digits));
    }
  }
}
