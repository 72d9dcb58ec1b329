package org.exactsys.algebra.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigRational;

class TaylorShiftTest {
  private static Polynomial<BigRational> polynomial(BigInteger[] ascending) {
    return Polynomial.ofAscending(
        BigRational.FIELD, Arrays.stream(ascending).map(BigRational::of).toList());
  }

  @Property(seed = "1")
  void itIsTheGenericSubstitution(@ForAll long seed, @ForAll boolean allOnes) {
    Random random = new Random(seed);
    BigInteger[] p = new BigInteger[1 + random.nextInt(100)];
    int bits = random.nextInt(200);
    BigInteger full = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    Arrays.setAll(
        p,
        i -> allOnes ? full : new BigInteger(bits, random).subtract(new BigInteger(bits, random)));
    assertThat(polynomial(TaylorShift.of(p))).isEqualTo(polynomial(p).compose(Polynomial.of(1, 1)));
  }
}
