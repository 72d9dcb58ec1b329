package org.exactsys.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.Tag;
import org.exactsys.algebra.Matrix;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.number.NumberField;
import org.exactsys.core.BigRational;
import org.exactsys.realization.TransferFunction;
import org.exactsys.stability.Stability;
import org.exactsys.stability.TimeDomain;
import org.exactsys.stability.Verdict;

/**
 * A million inputs near the boundary. Over a number field, the same numbers take the generic path.
 */
@Tag("soak")
class SoakTest {
  private static final NumberField GENERIC = NumberField.of();

  @Example
  void theFastAndTheExactPathsAgree() {
    for (int seed = 0; seed < 1000; seed++) {
      Random random = new Random(seed);
      TimeDomain domain = TimeDomain.values()[seed % 2];
      for (int batch = 0; batch < 50; batch++) {
        // The inclusion discs begin at degree 24, where the exact path is slow.
        int degree = batch == 0 && seed % 20 < 2 ? 24 : 1 + random.nextInt(8);
        BigRational distance =
            BigRational.of(random.nextInt(3) - 1)
                .scaleByPowerOfTwo(-20 - random.nextInt(random.nextBoolean() ? 100 : 280));
        Exact.nearBoundary(degree, distance, domain).generator(20).stream(random)
            .limit(20)
            .toList()
            .forEach(
                value ->
                    compare(
                        random.nextBoolean()
                            ? value.value()
                            : Polynomial.from(Exact.doubles(value.value())),
                        domain,
                        random));
      }
    }
  }

  private static void compare(Polynomial<BigRational> p, TimeDomain domain, Random random) {
    Verdict exact = Stability.of(p.map(GENERIC, GENERIC::fromRational), domain);
    assertThat(
            Stability.of(
                p.scale(BigRational.ONE.scaleByPowerOfTwo(random.nextInt(2400) - 1200)), domain))
        .as("%s", p)
        .isEqualTo(exact);
    if (p.degree() < 24 && random.nextInt(20) == 0) {
      Matrix<BigRational> companion = TransferFunction.of(p.pow(0), p, domain).stateSpace().a();
      assertThat(Stability.of(companion, domain))
          .as("the companion matrix of %s", p)
          .isEqualTo(exact);
    }
  }
}
