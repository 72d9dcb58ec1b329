package org.exactsys.stability.bivariate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.exactsys.algebra.Matrix;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.RationalFunction;
import org.exactsys.algebra.number.RealAlgebraic;
import org.exactsys.algebra.number.RealRoots;
import org.exactsys.core.BigComplex;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.exactsys.stability.BilinearMap;
import org.exactsys.stability.Stability;

/** The stages of the verdict, on a real polynomial p(w1, w2) in the delays. */
final class Bidisc<R> {
  private final Table<R> table;
  private final Matrix<R> p;
  private final Field<R> field;

  private Bidisc(Table<R> table) {
    this.table = table;
    this.p = table.realMultiple();
    this.field = p.field();
  }

  static <R> BivariateVerdict judge(Table<R> table) {
    return new Bidisc<>(table).verdict(true);
  }

  /** Skips the subdivision, so that it can be tested against the definition. */
  static <R> BivariateVerdict judgeExactly(Table<R> table) {
    return new Bidisc<>(table).verdict(false);
  }

  private BivariateVerdict verdict(boolean subdivide) {
    if (!isStableAt(p.transpose(), BigComplex.ONE)) {
      return unstable(
          "with z2 = 1 it has a zero where |1/z1| <= 1",
          () -> {
            Witness swapped = WitnessSearch.at(table.transposed(), BigComplex.ONE);
            return new Witness(
                /* first= */ swapped.second(), /* second= */ swapped.first(), swapped.radius());
          });
    }
    return firstUnstable(List.of(BigComplex.ONE, BigComplex.ONE.negate()))
        .or(() -> subdivide ? bySubdivision() : Optional.empty())
        .orElseGet(this::byResultant);
  }

  private Optional<BivariateVerdict> bySubdivision() {
    OptionalDouble doubt = TorusSubdivision.firstDoubt(Table.approximate(p, 20));
    if (doubt.isEmpty()) {
      return Optional.of(stable());
    }
    // Where zeros cross the torus, they are inside on one side of the crossing.
    List<BigComplex> near = new ArrayList<>();
    for (int bits = 3; bits <= 15; bits += 6) {
      long tangent = (long) Math.scalb(Math.tan(doubt.getAsDouble() / 2), bits);
      near.add(WitnessSearch.onCircle(BigRational.of(tangent - 1).scaleByPowerOfTwo(-bits)));
      near.add(WitnessSearch.onCircle(BigRational.of(tangent + 1).scaleByPowerOfTwo(-bits)));
    }
    return firstUnstable(near);
  }

  private Optional<BivariateVerdict> firstUnstable(List<BigComplex> points) {
    return points.stream()
        .filter(w -> !isStableAt(p, w))
        .findFirst()
        .map(
            w ->
                unstable(
                    "with 1/z1 = "
                        + w
                        + (table.imaginary().isZero() || w.isReal() ? "" : " or its conjugate")
                        + " it has a zero where |1/z2| <= 1",
                    () -> WitnessSearch.at(table, w)));
  }

  /**
   * On the circle, the reversal of p in both delays is the mirror image of p(w1, ·). A root that
   * they share lies on the circle or has its mirror image inside, so any such w1 is unstable.
   */
  private BivariateVerdict byResultant() {
    Field<RationalFunction<R>> functions = RationalFunction.field(field, "w");
    List<List<R>> columns = p.transpose().rows();
    Polynomial<R> resultant =
        Polynomial.ofAscending(
                functions,
                columns.stream()
                    .map(column -> RationalFunction.of(Polynomial.ofAscending(field, column)))
                    .toList())
            .resultant(
                Polynomial.of(
                    functions,
                    columns.stream()
                        .map(column -> RationalFunction.of(Polynomial.of(field, column)))
                        .toList()))
            .numerator();
    if (Stability.discrete(resultant).roots().onBoundary() == 0) {
      return stable();
    }
    return unstable(
        "its slices are stable, but it has a zero where |z1| = 1 and |1/z2| <= 1",
        () -> WitnessSearch.atTangent(table, tangentOfARoot(resultant)));
  }

  /** The root w = (1 + it)/(1 - it) is not ±1, so -t² is a root of both parts of the image. */
  private RealAlgebraic tangentOfARoot(Polynomial<R> resultant) {
    Polynomial<R> image = BilinearMap.toHalfPlane(resultant.squareFreePart().primitive());
    IntFunction<Polynomial<R>> part =
        first ->
            Polynomial.ofAscending(
                field,
                IntStream.rangeClosed(0, image.degree() / 2)
                    .mapToObj(k -> image.coefficient(2 * k + first))
                    .toList());
    return RealRoots.positive(part.apply(0).gcd(part.apply(1)).reflected()).get(0).sqrt();
  }

  /**
   * Returns whether the polynomial with w in place of its first delay has no zero in the closed
   * disc.
   */
  private boolean isStableAt(Matrix<R> coefficients, BigComplex w) {
    Matrix<R> parts = Table.powers(field, w, coefficients.rowCount()).multiply(coefficients);
    Polynomial<R> real = Polynomial.ofAscending(field, parts.row(0));
    Polynomial<R> slice =
        w.isReal() ? real : real.pow(2).add(Polynomial.ofAscending(field, parts.row(1)).pow(2));
    return !field.isZero(slice.coefficient(0)) && Stability.discrete(slice.reversed()).isStable();
  }

  private static BivariateVerdict stable() {
    return new BivariateVerdict(
        "it has no zero where |1/z1| <= 1 and |1/z2| <= 1", Optional.empty());
  }

  private static BivariateVerdict unstable(String reason, Supplier<Witness> witness) {
    return new BivariateVerdict(reason, Optional.of(witness));
  }
}
