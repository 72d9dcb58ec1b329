package org.exactsys.stability.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.BigRational;
import org.exactsys.stability.TimeDomain;
import org.exactsys.stability.count.Census;

class LoneEigenvalueTest {
  private static TimeDomain domainOf(int point) {
    return point == 0 ? TimeDomain.CONTINUOUS : TimeDomain.DISCRETE;
  }

  /** Returns a dense matrix with the given eigenvalues, and others well off the boundary. */
  private static Matrix<BigRational> with(
      List<BigRational> near, int stable, int unstable, long seed) {
    List<BigRational> diagonal = new ArrayList<>(near);
    IntStream.range(0, stable).forEach(i -> diagonal.add(BigRational.of(-2 - i, 11)));
    IntStream.range(0, unstable).forEach(i -> diagonal.add(BigRational.of(9 + i, 7)));
    Random random = new Random(seed);
    int n = diagonal.size();
    Matrix<BigRational> basis =
        Matrix.of(
            BigRational.FIELD,
            n,
            n,
            (i, j) ->
                BigRational.of(
                    i == j ? 2000 : random.nextInt(1, 199) * (2 * random.nextInt(2) - 1)));
    Matrix<BigRational> plain =
        Matrix.of(BigRational.FIELD, n, n, (i, j) -> i == j ? diagonal.get(i) : BigRational.ZERO);
    return basis.solve(plain.multiply(basis)).orElseThrow();
  }

  private static BigRational beside(int point, int side, int bits) {
    return BigRational.of(side).scaleByPowerOfTwo(-bits).add(BigRational.of(point));
  }

  @Property(seed = "1", tries = 100)
  void itFindsTheSideOfARealEigenvalue(
      @ForAll @IntRange(min = -1, max = 1) int point,
      @ForAll boolean above,
      @ForAll @IntRange(min = 48, max = 70) int bits,
      @ForAll @IntRange(min = 2, max = 5) int stable,
      @ForAll @IntRange(max = 3) int unstable,
      @ForAll long seed) {
    Matrix<BigRational> a =
        with(List.of(beside(point, above ? 1 : -1, bits)), stable, unstable, seed);
    assertThat(LoneEigenvalue.countStable(a, domainOf(point)))
        .hasValue(stable + (above == (point < 0) ? 1 : 0));
  }

  @Property(seed = "1", tries = 60)
  void itLeavesATieAndAPairToTheExactStage(
      @ForAll @IntRange(min = -1, max = 1) int point,
      @ForAll @IntRange(min = -1, max = 1) int side,
      @ForAll long seed) {
    BigRational near = beside(point, side, 60);
    Matrix<BigRational> a = with(side == 0 ? List.of(near) : List.of(near, near), 3, 1, seed);
    assertThat(LoneEigenvalue.countStable(a, domainOf(point))).isEmpty();
  }

  /** The rows sum to the point only as nearly as doubles can, whatever the scale in s. */
  @Property(seed = "1", tries = 60)
  void aRoundedNetworkAgreesWithItsPolynomial(
      @ForAll @IntRange(min = -1, max = 1) int point,
      @ForAll @IntRange(min = 5, max = 12) int n,
      @ForAll @IntRange(min = -200, max = 200) int scale,
      @ForAll long seed) {
    Random random = new Random(seed);
    double unit = point == 0 ? Math.scalb(0.1, scale) : 0.1 * point / n;
    double[][] rows = new double[n][];
    for (int i = 0; i < n; i++) {
      rows[i] = random.doubles(n).map(link -> link * unit).toArray();
      rows[i][i] += point - Arrays.stream(rows[i]).sum();
    }
    Matrix<BigRational> a = Matrix.from(rows);
    Census exact = Census.of(a.characteristicPolynomial(), domainOf(point));
    assertThat(EigenvalueCount.of(a, domainOf(point))).isEqualTo(exact);
    assertThat(LoneEigenvalue.countStable(a, domainOf(point)))
        .isEqualTo(exact.boundary() > 0 ? OptionalInt.empty() : OptionalInt.of(exact.stable()));
  }
}
