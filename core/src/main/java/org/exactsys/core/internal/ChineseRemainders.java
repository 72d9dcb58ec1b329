package org.exactsys.core.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Rebuilds a vector of integers from its residues, as the values nearest to zero. Mutable. */
public final class ChineseRemainders {
  private final BigInteger[] values;
  private BigInteger product = BigInteger.ONE;

  /** Starts a vector of the given length, with no residue known. */
  public ChineseRemainders(int length) {
    values = new BigInteger[length];
    Arrays.fill(values, BigInteger.ZERO);
  }

  /** Takes in the residues modulo a new odd prime, and returns whether any value changed. */
  public boolean include(Modulus prime, int[] residues) {
    int reciprocal = prime.reciprocal(prime.reduce(product));
    boolean changed = false;
    for (int i = 0; i < values.length; i++) {
      int digit = prime.multiply(prime.subtract(residues[i], prime.reduce(values[i])), reciprocal);
      if (digit != 0) {
        int balanced = digit > prime.value() / 2 ? digit - prime.value() : digit;
        values[i] = values[i].add(product.multiply(BigInteger.valueOf(balanced)));
        changed = true;
      }
    }
    product = product.multiply(BigInteger.valueOf(prime.value()));
    return changed;
  }

  /** Returns the product of the primes. Integers below half of it in size are rebuilt exactly. */
  public BigInteger product() {
    return product;
  }

  /** Returns the vector as far as it is known. */
  public List<BigInteger> values() {
    return List.of(values);
  }
}
