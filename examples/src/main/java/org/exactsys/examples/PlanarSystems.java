package org.exactsys.examples;

import java.util.List;
import org.exactsys.algebra.Matrix;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigRational;
import org.exactsys.realization.roesser.Discretization;
import org.exactsys.realization.roesser.FornasiniMarchesini;
import org.exactsys.realization.roesser.Gramians2D;
import org.exactsys.realization.roesser.RoundedRoesser;
import org.exactsys.realization.roesser.TransferMatrix2D;
import org.exactsys.stability.Stability;
import org.exactsys.stability.bivariate.BivariateVerdict;

/** Examples for chapter 2 and Appendix A. The thesis has no numbers, so these are our own. */
final class PlanarSystems {
  static final String SOURCE =
      "our own numbers, for the methods of Shimonishi's thesis on 2-D systems";

  private PlanarSystems() {}

  static List<Figure> imageFilter() {
    TransferMatrix2D<BigRational> h =
        TransferMatrix2D.parse(
            "(1 + z1^2 + (2 + z1)z2 + (z1^2 - z1)z2^2)/((z1^2 - z1/2 + 1/2)(z2^2 + z2/4 - 1/4))");
    Gramians2D<BigRational> gramians = Gramians2D.of(h);
    RoundedRoesser reduced = RoundedRoesser.reduce(h, 1, 1, 12);
    return List.of(
        Figure.stated("canonical A21", "[[3/8, 3/8], [17/8, 9/8]]", gramians.model().a(2, 1)),
        Figure.stated(
            "impulse response",
            "[[1, -1/4, 21/16], [-1/2, 9/8, 3/32]]",
            h.impulseResponse(0, 0, 2, 3)),
        Figure.stated(
            "horizontal observability",
            "[[169/20, -3/10], [-3/10, 13]]",
            gramians.horizontal().observability()),
        Figure.decimals(
            "horizontal Hankel values", "4.670096349 3.172569950", reduced.horizontalValues()),
        Figure.decimals(
            "vertical Hankel values", "4.020310312 1.781040425", reduced.verticalValues()),
        Figure.rounded(
            "reduced A11 and A22",
            "0.459139 -0.265725",
            List.of(reduced.system().a(1, 1).get(0, 0), reduced.system().a(2, 2).get(0, 0))),
        Figure.stated("reduced model", "stable", reduced.verdict().outcome()));
  }

  /** On the circle, |4 - 6w + 3w²| falls to 1/2, which is below 0.6. */
  static List<Figure> slices() {
    return List.of(
        Figure.stated(
            "4 - 6/z1 + 3/z1^2 + 0.6/z2 at z2 = 1",
            "stable",
            Stability.discrete(Polynomial.parse("4.6 - 6z^-1 + 3z^-2")).outcome()),
        Figure.stated(
            "at z1 = 1", "stable", Stability.discrete(Polynomial.parse("1 + 0.6z^-1")).outcome()),
        Figure.stated(
            "in both variables",
            "unstable",
            outcome(BivariateVerdict.of(Matrix.parse("[4, 0.6; -6, 0; 3, 0]")))));
  }

  static List<Figure> equations() {
    BigRational one = BigRational.ONE;
    BigRational minus = one.negate();
    Discretization<BigRational> steps =
        Discretization.of(BigRational.of(1, 2), BigRational.of(1, 3));
    FornasiniMarchesini.Second<BigRational> exchanger = steps.hyperbolic(minus, one);
    FornasiniMarchesini.Second<BigRational> heat =
        Discretization.of(one, BigRational.of(1, 4)).parabolic(one, one);
    FornasiniMarchesini.First<BigRational> darboux = steps.darboux(minus, minus, minus, one);
    return List.of(
        Figure.stated(
            "hyperbolic a1, a2, b2",
            "[[[1/2]], [[1/3]], [[1/6]]]",
            List.of(exchanger.a1(), exchanger.a2(), exchanger.b2())),
        Figure.stated("hyperbolic verdict", "stable", outcome(exchanger.stability())),
        Figure.stated("parabolic A2", "[[0, -1/2], [-2/3, -2/3]]", heat.a2()),
        Figure.stated("parabolic verdict", "unstable", outcome(heat.stability())),
        Figure.stated(
            "Darboux a0, a1, a2",
            "[[[-1/3]], [[2/3]], [[1/2]]]",
            List.of(darboux.a0(), darboux.a1(), darboux.a2())));
  }

  private static String outcome(BivariateVerdict verdict) {
    return verdict.isStable() ? "stable" : "unstable";
  }
}
