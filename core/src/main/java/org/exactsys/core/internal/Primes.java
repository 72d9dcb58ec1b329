package org.exactsys.core.internal;

import java.util.stream.IntStream;

/** The word-sized primes of the modular algorithms. Each is 1 modulo 4, so -1 has a square root. */
public final class Primes {
  /** No composite below 2^32 is a strong pseudoprime to all of these (Jaeschke). */
  private static final int[] WITNESSES = {2, 7, 61};

  /** The first few are all that most calls need, and finding them would cost more than the call. */
  private static final int[] LARGEST =
      IntStream.iterate(below(Integer.MAX_VALUE), Primes::below).limit(8).toArray();

  private Primes() {}

  /** Returns the largest of the primes. */
  public static Modulus first() {
    return new Modulus(LARGEST[0]);
  }

  /** Returns the next smaller prime. */
  public static Modulus next(Modulus previous) {
    for (int prime : LARGEST) {
      if (prime < previous.value()) {
        return new Modulus(prime);
      }
    }
    return new Modulus(below(previous.value()));
  }

  /** Returns a square root of -1 modulo one of these primes. */
  public static int imaginaryUnit(Modulus prime) {
    int base = 2;
    while (prime.pow(base, prime.value() / 2) == 1) {
      base++;
    }
    return prime.pow(base, prime.value() / 4);
  }

  /** Returns whether the number is prime, with certainty. */
  public static boolean isPrime(int number) {
    if (number < 2 || number % 2 == 0) {
      return number == 2;
    }
    for (int witness : WITNESSES) {
      if (witness % number != 0 && provesComposite(witness % number, new Modulus(number))) {
        return false;
      }
    }
    return true;
  }

  private static boolean provesComposite(int witness, Modulus modulus) {
    int minusOne = modulus.value() - 1;
    int twos = Integer.numberOfTrailingZeros(minusOne);
    int power = modulus.pow(witness, minusOne >> twos);
    if (power == 1) {
      return false;
    }
    for (int i = 1; i < twos && power != minusOne; i++) {
      power = modulus.multiply(power, power);
    }
    return power != minusOne;
  }

  private static int below(int bound) {
    int candidate = ((bound - 2) & ~3) + 1;
    while (!isPrime(candidate)) {
      candidate -= 4;
    }
    return candidate;
  }
}
