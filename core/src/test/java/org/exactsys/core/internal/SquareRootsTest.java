package org.exactsys.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SquareRootsTest {
  @Property(seed = "1")
  void isExactAtAndBesideSquares(@ForAll @IntRange(min = 1, max = 3000) int bits) {
    BigInteger root = new BigInteger(bits, new Random(bits)).add(BigInteger.ONE);
    assertThat(SquareRoots.floor(root.pow(2))).isEqualTo(root);
    assertThat(SquareRoots.floor(root.pow(2).add(root.shiftLeft(1)))).isEqualTo(root);
    assertThat(SquareRoots.floor(root.pow(2).subtract(BigInteger.ONE)))
        .isEqualTo(root.subtract(BigInteger.ONE));
  }
}
