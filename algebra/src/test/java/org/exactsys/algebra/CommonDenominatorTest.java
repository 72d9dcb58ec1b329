package org.exactsys.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exactsys.core.BigRational;

class CommonDenominatorTest {
  @Property(seed = "1", tries = 200)
  void fractionsOfHalfTheLengthComeBackFromTheirResidues(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger modulus = BigInteger.ONE.shiftLeft(2203).subtract(BigInteger.ONE);
    BigInteger below = new BigInteger(random.nextInt(1090), random).add(BigInteger.ONE);
    List<BigInteger> above =
        Stream.generate(() -> new BigInteger(random.nextInt(1090), random))
            .map(value -> random.nextBoolean() ? value : value.negate())
            .limit(3)
            .toList();
    BigInteger inverse = below.modInverse(modulus);
    CommonDenominator found =
        CommonDenominator.reconstruct(
                above.stream().map(value -> value.multiply(inverse).mod(modulus)).toList(), modulus)
            .orElseThrow();
    assertThat(found.numerators().stream().map(value -> BigRational.of(value, found.denominator())))
        .isEqualTo(above.stream().map(value -> BigRational.of(value, below)).toList());
  }
}
