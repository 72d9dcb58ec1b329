package org.exactsys.stability.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exactsys.algebra.Matrix;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigComplex;
import org.exactsys.core.BigRational;
import org.exactsys.stability.KnownRoots;
import org.exactsys.stability.RootCounts;
import org.exactsys.stability.Stability;
import org.exactsys.stability.TimeDomain;
import org.exactsys.stability.Verdict;
import org.exactsys.stability.count.Census;
import org.junit.jupiter.api.Test;

class EigenvalueCountTest {
  /** Returns a dense matrix similar to the direct sum of the polynomials' companion matrices. */
  private static Matrix<BigRational> disguised(
      Random random, List<Polynomial<BigRational>> factors) {
    int n = factors.stream().mapToInt(Polynomial::degree).sum();
    BigRational[][] a = new BigRational[n][n];
    Arrays.stream(a).forEach(row -> Arrays.fill(row, BigRational.ZERO));
    int start = 0;
    for (Polynomial<BigRational> factor : factors) {
      for (int i = 0; i < factor.degree(); i++) {
        if (i > 0) {
          a[start + i][start + i - 1] = BigRational.ONE;
        }
        a[start + i][start + factor.degree() - 1] = factor.monic().coefficient(i).negate();
      }
      start += factor.degree();
    }
    Matrix<BigRational> lower =
        Matrix.of(
            BigRational.FIELD,
            n,
            n,
            (i, j) -> BigRational.of(i == j ? 1 : i > j ? random.nextInt(3) - 1 : 0));
    Matrix<BigRational> t = random.nextBoolean() ? lower : lower.multiply(lower.transpose());
    return t.multiply(Matrix.of(BigRational.FIELD, n, n, (i, j) -> a[i][j]))
        .multiply(t.inverse().orElseThrow());
  }

  @Property(seed = "1", tries = 500)
  void findsKnownEigenvaluesAndJordanBlocks(@ForAll TimeDomain domain, @ForAll long seed) {
    Random random = new Random(seed);
    List<KnownRoots> parts =
        Stream.generate(() -> KnownRoots.awkward(random, domain, 1 + random.nextInt(2)))
            .limit(random.nextInt(4))
            .toList();
    Census known = parts.stream().map(KnownRoots::census).reduce(Census.EMPTY, Census::add);
    Matrix<BigRational> a = disguised(random, parts.stream().map(KnownRoots::polynomial).toList());
    Verdict verdict = Stability.of(a, domain);
    assertThat(verdict.roots())
        .isEqualTo(new RootCounts(known.stable(), known.boundary(), known.unstable()));
    assertThat(verdict.outcome() == Verdict.Outcome.UNSTABLE)
        .isEqualTo(known.unstable() > 0 || known.repeatedOnBoundary());
    assertThat(Stability.of(a.map(BigComplex.FIELD, BigComplex::of), domain)).isEqualTo(verdict);
  }

  @Property(seed = "2", tries = 1000)
  void filtersAreNeverWrongNearTheBoundary(@ForAll TimeDomain domain, @ForAll long seed) {
    Random random = new Random(seed);
    KnownRoots known = KnownRoots.nearBoundary(random, domain, 1 + random.nextInt(4));
    Ball ball = Ball.similarTo(disguised(random, List.of(known.polynomial())));
    assertThat(LyapunovInertia.countStable(ball, domain))
        .isIn(OptionalInt.of(known.census().stable()), OptionalInt.empty());
    assertThat(
            domain == TimeDomain.DISCRETE
                && known.census().unstable() > 0
                && ball.hasContractingPower())
        .isFalse();
  }

  @Property(seed = "3", tries = 60)
  void certificateAnswersBadlyScaledUnstableMatrices(@ForAll TimeDomain domain, @ForAll long seed) {
    Random random = new Random(seed);
    Matrix<BigRational> a =
        Matrix.of(
            BigRational.FIELD,
            14,
            14,
            (i, j) ->
                BigRational.of(random.nextInt(2001) - 1000, 1500).scaleByPowerOfTwo(5 * (i - j)));
    assertThat(LyapunovInertia.countStable(Ball.similarTo(a), domain))
        .hasValue(Stability.of(a.characteristicPolynomial(), domain).roots().stable());
  }

  @Test
  void complexEigenvaluesAreNotTakenWithTheirConjugates() {
    assertThat(Stability.continuous(Matrix.parse("[I 1; 0 -I]", BigComplex.FIELD)).outcome())
        .isEqualTo(Verdict.Outcome.MARGINAL);
    assertThat(Stability.continuous(Matrix.parse("[I 1; 0 I]", BigComplex.FIELD)).reason())
        .contains("Jordan");
  }

  @Test
  void entriesBeyondDoublesTakeTheExactPath() {
    Matrix<BigRational> a =
        disguised(new Random(1), List.of(Polynomial.parse("(s+1e400)(s+1e-400)(s-1)(s^2+s+1)")));
    assertThat(Stability.continuous(a).roots()).isEqualTo(new RootCounts(4, 0, 1));
  }
}
