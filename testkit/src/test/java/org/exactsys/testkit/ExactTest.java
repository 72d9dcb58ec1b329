package org.exactsys.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigRational;
import org.exactsys.realization.balancing.Gramians;
import org.exactsys.stability.RootCounts;
import org.exactsys.stability.Stability;
import org.exactsys.stability.TimeDomain;
import org.junit.jupiter.api.Test;

class ExactTest {
  private static <T> Stream<T> some(Arbitrary<T> arbitrary, long seed) {
    return arbitrary.generator(100, true).stream(new Random(seed))
        .limit(5)
        .map(shrinkable -> shrinkable.value());
  }

  @Property(seed = "1", tries = 60)
  void polynomialsHaveTheirCounts(
      @ForAll long seed, @ForAll TimeDomain domain, @ForAll @IntRange(max = 63) int sizes) {
    RootCounts counts = new RootCounts(sizes % 4, sizes / 4 % 4, sizes / 16);
    assertThat(some(Exact.polynomials(counts, domain), seed))
        .allSatisfy(p -> StabilityAssertions.assertRoots(counts, p, domain));
  }

  @Property(seed = "2", tries = 60)
  void theSignOfTheDistanceDecides(
      @ForAll long seed, @ForAll TimeDomain domain, @ForAll @IntRange(min = -1, max = 1) int sign) {
    assertThat(
            some(Exact.nearBoundary(5, BigRational.of(sign).scaleByPowerOfTwo(-200), domain), seed))
        .allMatch(
            p ->
                p.degree() == 5
                    && Stability.of(p, domain).isStable() == sign < 0
                    && Stability.of(p, domain).roots().onBoundary() > 0 == (sign == 0));
  }

  @Property(seed = "3", tries = 10)
  void systemsAreWhatTheyClaim(@ForAll long seed, @ForAll TimeDomain domain) {
    assertThat(some(Exact.minimalSystems(3, 2, 1, domain), seed))
        .allMatch(s -> Gramians.of(s).hankelPolynomial().lowestPower() == 0);
    assertThat(some(Exact.roesserModels(2, 1, 1, 2), seed))
        .allMatch(model -> model.stability().isStable() && model.outputs() == 2);
  }

  @Test
  void aFailureShowsTheRootsAtFault() {
    assertThatThrownBy(
            () ->
                StabilityAssertions.assertStable(
                    Polynomial.parse("(z - 1/2)(z - 5/4)^2"), TimeDomain.DISCRETE))
        .hasMessageContaining("unstable: re 1.25")
        .hasMessageNotContaining("re 0.5");
  }
}
