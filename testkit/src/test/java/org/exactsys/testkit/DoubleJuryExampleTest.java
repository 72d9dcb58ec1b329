package org.exactsys.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigRational;
import org.exactsys.stability.TimeDomain;

/** Finds an input on which a plain Jury test in doubles is wrong, and lets jqwik shrink it. */
class DoubleJuryExampleTest {
  /** The code under test. */
  private static boolean juryInDoubles(double[] coefficients) {
    double[] a = coefficients.clone();
    for (int n = a.length - 1; n > 0; n--) {
      double k = a[n] / a[0];
      if (!(Math.abs(k) < 1)) {
        return false;
      }
      double[] above = a.clone();
      for (int i = 0; i < n; i++) {
        a[i] = above[i] - k * above[n - i];
      }
    }
    return true;
  }

  @Provide
  Arbitrary<Polynomial<BigRational>> hard() {
    return Arbitraries.integers()
        .between(1, 8)
        .flatMap(
            degree -> Exact.nearBoundary(degree, BigRational.parse("-1e-15"), TimeDomain.DISCRETE));
  }

  @Property(seed = "1", tries = 1000)
  @PerProperty(FailsOnASmallInput.class)
  void theDoublesGiveTheExactVerdict(@ForAll("hard") Polynomial<BigRational> p) {
    double[] a = Exact.doubles(p);
    StabilityAssertions.assertAgrees(juryInDoubles(a), Polynomial.from(a), TimeDomain.DISCRETE);
  }

  /** In a user's test the failure would stand. Here it is the point. */
  static class FailsOnASmallInput implements PerProperty.Lifecycle {
    @Override
    public void onSuccess() {
      throw new AssertionError("no wrong verdict was found");
    }

    @Override
    public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
      assertThat(result.throwable().orElseThrow()).hasMessageContaining("claimed", ", im ");
      assertThat(((Polynomial<?>) result.falsifiedParameters().orElseThrow().get(0)).degree())
          .isLessThanOrEqualTo(4);
      return result.mapToSuccessful();
    }
  }
}
