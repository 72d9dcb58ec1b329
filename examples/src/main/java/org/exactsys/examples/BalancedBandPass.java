package org.exactsys.examples;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.exactsys.algebra.BlockMatrices;
import org.exactsys.algebra.Matrix;
import org.exactsys.algebra.RationalFunction;
import org.exactsys.algebra.number.NumberField;
import org.exactsys.algebra.number.RealAlgebraic;
import org.exactsys.algebra.number.Surd;
import org.exactsys.core.BigRational;
import org.exactsys.realization.StateSpace;
import org.exactsys.realization.TransferFunction;
import org.exactsys.realization.balancing.Balancing;
import org.exactsys.realization.balancing.Form;
import org.exactsys.realization.balancing.FrequencyMap;
import org.exactsys.realization.balancing.Gramians;
import org.exactsys.realization.balancing.RoundedModel;
import org.exactsys.stability.TimeDomain;

/** The example of the paper on frequency transformations, equations (35) to (47). */
final class BalancedBandPass {
  static final String SOURCE =
      "Koshita, Abe and Kawamata, Balanced Realization of Linear Continuous-Time Systems under"
          + " Frequency Transformation";

  private static final NumberField FIELD = NumberField.of("sqrt(2)");
  private static final int DIGITS = 7;

  private BalancedBandPass() {}

  static List<Figure> figures() {
    StateSpace<Surd> h =
        StateSpace.of(
            matrix("[-sqrt(2), -1; 1, 0]"),
            matrix("[1; 0]"),
            matrix("[0, 1]"),
            TimeDomain.CONTINUOUS);
    FrequencyMap<Surd> map = FrequencyMap.of(TransferFunction.parse("(s^2 + 9)/(4s)", FIELD));
    RationalFunction<Surd> image = map.apply(h).transferMatrix().get(0, 0).function();
    RoundedModel prototype = Balancing.balance(h, DIGITS);
    RoundedModel result = map.applyBalanced(h, Form.BALANCED, DIGITS);
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                surds("(35), (38) denominator", "1 1.4142 1", h.polePolynomial().coefficients()),
                surds("(37) numerator", "16 0 0", image.numerator().coefficients()),
                surds(
                    "(37) denominator",
                    "1 5.6569 34 50.9117 81",
                    image.denominator().coefficients()),
                decimals("(39) T", "0.3307 -1.2343 0.6389 0.6389", basis(prototype.system())),
                decimals("(40) A", "-0.2989 -0.8165 0.8165 -1.1154", prototype.system().a()),
                decimals("(40) b", "0.6389 -0.6389", prototype.system().b()),
                decimals("(40) c", "0.6389 0.6389", prototype.system().c()),
                Figure.decimals("(41) Gramians", "0.6830 0.1830", prototype.hankelValues())));
    figures.addAll(reactance(map));
    figures.addAll(
        List.of(
            decimals(
                "(46) A",
                "-1.1954 3 -3.2660 0 -3 0 0 0 3.2660 0 -4.4614 3 0 0 -3 0",
                result.system().a()),
            decimals("(46) b", "1.2779 0 -1.2779 0", result.system().b()),
            decimals("(46) c", "1.2779 0 1.2779 0", result.system().c()),
            Figure.decimals(
                "(47) Gramians", "0.6830 0.6830 0.1830 0.1830", result.hankelValues())));
    return figures;
  }

  /** The paper's own steps: the Cayley transform of 1/F is an all-pass, whose Gramian gives S. */
  private static List<Figure> reactance(FrequencyMap<Surd> map) {
    StateSpace<Surd> given =
        StateSpace.of(
            matrix("[0, -9; 1, 0]"), matrix("[1; 0]"), matrix("[4, 0]"), TimeDomain.CONTINUOUS);
    Surd root = FIELD.squareRoot(FIELD.fromInteger(2)).orElseThrow();
    StateSpace<Surd> allPass =
        new StateSpace<>(
            given.a().subtract(given.b().multiply(given.c())),
            given.b().scale(root),
            given.c().scale(root),
            matrix("[-1]"),
            given.domain());
    Matrix<Surd> s =
        Gramians.of(allPass)
            .controllability()
            .map(FIELD, q -> FIELD.squareRoot(q).orElseThrow())
            .multiply(matrix("[1, 0; 0, -1]"));
    return List.of(
        Figure.stated(
            "(36), (42) 1/F",
            map.function().function().reciprocal().format("s"),
            given.transferMatrix().get(0, 0)),
        surds(
            "(43) A, b, c",
            "-4 -9 1 0 1.4142 0 5.6569 0",
            entries(allPass.a(), allPass.b(), allPass.c())),
        surds("(44) S", "0.5 0 0 -0.1667", entries(s)),
        surds(
            "(45) A, b, c",
            "0 3 -3 0 2 0 2 0",
            entries(given.inBasis(s).a(), given.inBasis(s).b(), given.inBasis(s).c())));
  }

  /** In (38), c and c A are the rows of the identity in reverse, so T is the balanced [c A; c]. */
  private static Matrix<BigRational> basis(StateSpace<BigRational> balanced) {
    return BlockMatrices.above(balanced.c().multiply(balanced.a()), balanced.c());
  }

  private static Matrix<Surd> matrix(String text) {
    return Matrix.parse(text, FIELD);
  }

  @SafeVarargs
  private static <E> List<E> entries(Matrix<E>... matrices) {
    List<E> entries = new ArrayList<>();
    for (Matrix<E> matrix : matrices) {
      matrix.rows().forEach(entries::addAll);
    }
    return entries;
  }

  private static Figure decimals(String label, String printed, Matrix<BigRational> matrix) {
    return Figure.decimals(
        label,
        printed,
        entries(matrix).stream().map(x -> x.toBigDecimal(new MathContext(DIGITS))).toList());
  }

  private static Figure surds(String label, String printed, List<Surd> exact) {
    Figure rounded =
        Figure.decimals(
            label,
            printed,
            exact.stream()
                .map(x -> RealAlgebraic.of(FIELD, x).toBigDecimal(new MathContext(DIGITS)))
                .toList());
    return new Figure(
        label,
        printed,
        exact.stream().map(Surd::toString).collect(Collectors.joining(" ")),
        rounded.agrees());
  }
}
