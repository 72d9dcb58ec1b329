package org.exactsys.examples;

import java.util.List;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.number.RealAlgebraic;
import org.exactsys.algebra.number.RealRoots;
import org.exactsys.stability.TimeDomain;
import org.exactsys.stability.margin.Crossing;
import org.exactsys.stability.margin.DirectionalMargin;
import org.exactsys.stability.margin.IntervalEnd;
import org.exactsys.stability.margin.Margins;

/** The example of the paper on perturbed Hurwitz polynomials. */
final class HurwitzLimits {
  static final String SOURCE =
      "Honma, Mori and Sagawa, A Stability Criterion for Hurwitz Polynomials with Perturbed"
          + " Coefficients";

  private HurwitzLimits() {}

  static List<Figure> direction() {
    DirectionalMargin margin =
        Margins.along(
            Polynomial.of(1, 3, 4, 2), Polynomial.of(-2, -1, 1, -3), TimeDomain.CONTINUOUS);
    IntervalEnd low = margin.low().orElseThrow();
    Crossing.AxisPair pair = (Crossing.AxisPair) low.crossings().get(0);
    RealAlgebraic square = pair.frequency().evaluate(Polynomial.of(1, 0, 0), Polynomial.of(1));
    return List.of(
        Figure.stated("(12) eliminant", "5*x^2 + 6*x - 14", square.minimalPolynomial()),
        Figure.cut("(13) root kept", "1.177", square),
        Figure.cut(
            "(13) root discarded", "-2.377", RealRoots.of(square.minimalPolynomial()).get(0)),
        Figure.cut("lower end, a pair crosses", "-0.8411", low.value()),
        Figure.cut("upper end, the degree drops", "0.5", margin.high().orElseThrow().value()),
        Figure.cut("(16) margin", "0.5", margin.margin().orElseThrow()));
  }
}
