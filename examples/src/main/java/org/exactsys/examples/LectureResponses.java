package org.exactsys.examples;

import java.util.List;
import java.util.stream.IntStream;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.RationalFunction;
import org.exactsys.core.BigRational;
import org.exactsys.realization.TransferFunction;
import org.exactsys.realization.response.DifferenceEquation;
import org.exactsys.realization.response.FinalValue;
import org.exactsys.realization.response.PartialFractions;
import org.exactsys.realization.response.Signal;

/**
 * The lecture's derivations. It prints formulas, so its figures are those formulas at sample
 * values.
 */
final class LectureResponses {
  private static final BigRational POLE = BigRational.of(1, 2);
  private static final int SAMPLES = 7;

  private LectureResponses() {}

  /** With R = (z - a)² G, the residues at a are R(a) and R'(a). */
  static List<Figure> residues() {
    RationalFunction<BigRational> g = RationalFunction.parse("1/((z - 1/2)^2 (z + 1/3))");
    Polynomial<BigRational> other = Polynomial.parse("z + 1/3");
    BigRational value = other.evaluate(POLE).reciprocal();
    BigRational slope = other.derivative().evaluate(POLE).negate().multiply(value.pow(2));
    List<Polynomial<BigRational>> residues = PartialFractions.of(g).poles().get(0).residues();
    return List.of(
        Figure.stated("over (z - 1/2)^2", value.toString(), residues.get(1)),
        Figure.stated("over z - 1/2", slope.toString(), residues.get(0)));
  }

  static List<Figure> powers() {
    return IntStream.range(0, 3)
        .mapToObj(
            k ->
                Figure.stated(
                    "k = " + k,
                    IntStream.range(0, SAMPLES)
                        .mapToObj(n -> printedTerm(k, n))
                        .toList()
                        .toString(),
                    Signal.impulse(TransferFunction.parse("1/(z - 1/2)^" + (k + 1)))
                        .samples(SAMPLES)))
        .toList();
  }

  /** The lecture's (n - 1) … (n - k) a^(n-k-1) / k! for n above k. */
  private static BigRational printedTerm(int k, int n) {
    return n <= k
        ? BigRational.ZERO
        : IntStream.rangeClosed(1, k)
            .mapToObj(i -> BigRational.of(n - i, i))
            .reduce(POLE.pow(n - k - 1), BigRational::multiply);
  }

  static List<Figure> limits() {
    return List.of(
        limit("1/(z - 1/2)^2", "0"),
        limit("1/(z - 1)", "1"),
        limit("1/(z + 1)", "no limit"),
        limit("1/(z - 1)^2", "no limit"),
        limit("1/(z - 2)", "no limit"));
  }

  private static Figure limit(String transform, String printed) {
    FinalValue<BigRational> end = Signal.impulse(TransferFunction.parse(transform)).finalValue();
    return Figure.stated(
        transform,
        printed,
        end instanceof FinalValue.Converges<BigRational> limit ? limit.value() : "no limit");
  }

  /** The transform of the equation is α(z) Y = β(z) U plus terms from the initial values. */
  static List<Figure> equation() {
    Signal<BigRational> step = new Signal<>(TransferFunction.parse("z/(z - 1)"));
    Signal<BigRational> solution =
        DifferenceEquation.parse("y[n+1] - y[n]/2 = u[n]").solve("y[0]=3", step);
    return List.of(
        Figure.stated(
            "(U + z y[0])/(z - 1/2)",
            TransferFunction.parse("(z/(z - 1) + 3z)/(z - 1/2)").toString(),
            solution.transform()));
  }
}
