package org.exactsys.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GcdTest {
  @Property(seed = "1", tries = 2000)
  void agreesWithBigInteger(@ForAll Random random) {
    BigInteger common = new BigInteger(random.nextInt(400), random);
    BigInteger a = new BigInteger(random.nextInt(900), random).multiply(common);
    BigInteger b = new BigInteger(random.nextInt(900), random).multiply(common).negate();
    assertThat(Gcd.of(a, b)).isEqualTo(a.gcd(b));
  }

  @Property(seed = "1", tries = 500)
  void survivesExtremeQuotients(@ForAll Random random) {
    BigInteger common = new BigInteger(random.nextInt(100), random).setBit(0);
    BigInteger a = common;
    BigInteger b = BigInteger.ZERO;
    for (int i = random.nextInt(300); i > 0; i--) {
      int bits = random.nextInt(8) == 0 ? 28 + random.nextInt(40) : 0;
      BigInteger next = a.shiftLeft(bits).add(b);
      b = a;
      a = next;
    }
    assertThat(Gcd.of(a, b)).isEqualTo(common);
  }

  @Property(seed = "7")
  void longDecimalsAgreeWithTheJdk(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger numerator =
        new BigInteger(5000, random).multiply(BigInteger.valueOf(5).pow(random.nextInt(16)));
    BigInteger denominator =
        BigInteger.TEN
            .pow(1800 + random.nextInt(500))
            .multiply(BigInteger.valueOf(1 + random.nextInt(3)));
    assertThat(Gcd.of(numerator, denominator))
        .isEqualTo(numerator.gcd(denominator))
        .isEqualTo(Gcd.of(denominator, numerator));
  }
}
