package org.exactsys.core.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rebuilds a vector of integers from its residues, as the values nearest to zero. Mutable. */
public final class ChineseRemainders {
  private final BigInteger[] values;

  /** Each value in the mixed radix of the primes, from which a residue costs no long division. */
  private final int[][] digits;

  private final List<Integer> primes = new ArrayList<>();
  private BigInteger product = BigInteger.ONE;

  /** Starts a vector of the given length, with no residue known. */
  public ChineseRemainders(int length) {
    values = new BigInteger[length];
    Arrays.fill(values, BigInteger.ZERO);
    digits = new int[length][1];
  }

  /** Takes in the residues modulo a new odd prime, and returns whether any value changed. */
  public boolean include(Modulus prime, int[] residues) {
    int count = primes.size();
    int[] places = new int[count];
    int place = 1;
    for (int k = 0; k < count; k++) {
      places[k] = place;
      place = prime.multiply(place, primes.get(k));
    }
    int reciprocal = prime.reciprocal(place);
    boolean changed = false;
    for (int i = 0; i < values.length; i++) {
      int digit =
          prime.multiply(prime.subtract(residues[i], prime.dot(digits[i], places, 0)), reciprocal);
      digits[i] = count < digits[i].length ? digits[i] : Arrays.copyOf(digits[i], 2 * count);
      if (digit != 0) {
        digits[i][count] = digit > prime.value() / 2 ? digit - prime.value() : digit;
        values[i] = values[i].add(product.multiply(BigInteger.valueOf(digits[i][count])));
        changed = true;
      }
    }
    primes.add(prime.value());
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
