package org.exactsys.realization.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exactsys.algebra.BlockMatrices;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.BigRational;
import org.exactsys.realization.RandomSystems;
import org.exactsys.realization.StateSpace;
import org.exactsys.realization.TransferFunction;
import org.exactsys.realization.balancing.Balancing;
import org.exactsys.realization.balancing.Gramians;
import org.exactsys.stability.TimeDomain;
import org.junit.jupiter.api.Test;

class RefinedLyapunovTest {
  @Property(seed = "1", tries = 30)
  void itAgreesWithTheExactSolution(@ForAll long seed, @ForAll TimeDomain domain) {
    Random random = new Random(seed);
    StateSpace<BigRational> s = RandomSystems.stable(random, 1 + random.nextInt(8), domain);
    Gramians<BigRational> refined = RefinedLyapunov.of(s).orElseThrow().gramians(60).orElseThrow();
    Gramians<BigRational> exact = Gramians.of(s);
    Matrix<BigRational> errors =
        BlockMatrices.beside(
            refined.controllability().subtract(exact.controllability()),
            refined.observability().subtract(exact.observability()));
    assertThat(errors.rows().stream().flatMap(List::stream))
        .allMatch(error -> error.abs().compareTo(BigRational.parse("1e-58")) < 0);
  }

  @Test
  void aLargeModelWithHiddenStatesReducesAsItsMinimalFormDoes() {
    Random random = new Random(2);
    StateSpace<BigRational> small =
        TransferFunction.parse("(s + 5)/((s + 1)(s + 2)(s^2 + s + 3))").stateSpace();
    StateSpace<BigRational> hidden =
        StateSpace.of(
            RandomSystems.stable(random, Part.EXACT_ORDER, TimeDomain.CONTINUOUS).a(),
            Matrix.zero(BigRational.FIELD, Part.EXACT_ORDER, 1),
            RandomSystems.matrix(random, 1, Part.EXACT_ORDER),
            TimeDomain.CONTINUOUS);
    for (int order : new int[] {2, 6}) {
      assertThat(Balancing.reduce(small.parallel(hidden), order, 12).system())
          .isEqualTo(Balancing.reduce(small, order, 12).system());
    }
  }
}
