package org.exactsys.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import org.exactsys.core.BigRational;
import org.exactsys.core.internal.ChineseRemainders;
import org.exactsys.core.internal.Interrupts;
import org.exactsys.core.internal.Modulus;
import org.exactsys.core.internal.Primes;

/**
 * The characteristic polynomial of a rational matrix, from its Hessenberg forms modulo primes.
 *
 * <p>With D holding each row's common denominator, det(xD - DA) has integer coefficients. They are
 * at most its largest value on the unit circle, which Hadamard's inequality bounds by the product
 * of the rows' lengths. Enough primes to pass twice that bound prove the result.
 */
final class ModularCharacteristicPolynomial {
  private ModularCharacteristicPolynomial() {}

  static Polynomial<BigRational> of(Matrix<BigRational> matrix) {
    int n = matrix.rowCount();
    BigInteger[][] rows = new BigInteger[n][n];
    BigInteger[] denominators = new BigInteger[n];
    long bits = 1;
    for (int i = 0; i < n; i++) {
      denominators[i] = BigRational.FIELD.content(matrix.row(i)).denominator();
      BigInteger square = denominators[i].pow(2);
      for (int j = 0; j < n; j++) {
        BigRational entry = matrix.get(i, j);
        rows[i][j] = entry.numerator().multiply(denominators[i].divide(entry.denominator()));
        square = square.add(rows[i][j].pow(2));
      }
      // (a + b)² ≤ 2 (a² + b²)
      bits += square.bitLength() / 2 + 1;
    }
    ChineseRemainders rebuilt = new ChineseRemainders(n + 1);
    for (Modulus prime = Primes.first();
        rebuilt.product().bitLength() <= bits + 1;
        prime = Primes.next(prime)) {
      int[] image = image(rows, denominators, prime);
      if (image.length > 0) {
        rebuilt.include(prime, image);
      }
    }
    return Polynomial.ofAscending(
            BigRational.FIELD, rebuilt.values().stream().map(BigRational::of).toList())
        .monic();
  }

  /** Returns nothing if the prime divides a denominator. */
  private static int[] image(BigInteger[][] rows, BigInteger[] denominators, Modulus prime) {
    int n = rows.length;
    int[][] a = new int[n][n];
    int lead = 1;
    for (int i = 0; i < n; i++) {
      int denominator = prime.reduce(denominators[i]);
      if (denominator == 0) {
        return new int[0];
      }
      lead = prime.multiply(lead, denominator);
      int reciprocal = prime.reciprocal(denominator);
      for (int j = 0; j < n; j++) {
        a[i][j] = prime.multiply(prime.reduce(rows[i][j]), reciprocal);
      }
    }
    for (int column = 0; column < n - 2; column++) {
      clearBelowSubdiagonal(a, column, prime);
    }
    return ofHessenberg(a, lead, prime);
  }

  private static void clearBelowSubdiagonal(int[][] a, int column, Modulus prime) {
    Interrupts.check();
    int n = a.length;
    int top = column + 1;
    int found = top;
    while (found < n && a[found][column] == 0) {
      found++;
    }
    if (found == n) {
      return;
    }
    Collections.swap(Arrays.asList(a), top, found);
    for (int[] row : a) {
      int held = row[top];
      row[top] = row[found];
      row[found] = held;
    }
    int reciprocal = prime.reciprocal(a[top][column]);
    int[] pivotRow = Arrays.copyOfRange(a[top], column, n);
    int[] factors = new int[n];
    boolean changed = false;
    for (int i = top + 1; i < n; i++) {
      if (a[i][column] != 0) {
        factors[i] = prime.multiply(a[i][column], reciprocal);
        prime.subtractMultiple(a[i], column, pivotRow, pivotRow.length, factors[i]);
        changed = true;
      }
    }
    for (int i = 0; changed && i < n; i++) {
      a[i][top] = prime.add(a[i][top], prime.dot(a[i], factors, top + 1));
    }
  }

  /** Expands each leading block along its last column. */
  private static int[] ofHessenberg(int[][] h, int lead, Modulus prime) {
    int[][] blocks = new int[h.length + 1][];
    blocks[0] = new int[] {lead};
    for (int k = 0; k < h.length; k++) {
      Interrupts.check();
      int[] next = new int[k + 2];
      System.arraycopy(blocks[k], 0, next, 1, k + 1);
      int chain = 1;
      for (int i = k; i >= 0 && chain != 0; i--) {
        if (h[i][k] != 0) {
          prime.subtractMultiple(next, 0, blocks[i], i + 1, prime.multiply(chain, h[i][k]));
        }
        chain = i == 0 ? 0 : prime.multiply(chain, h[i][i - 1]);
      }
      blocks[k + 1] = next;
    }
    return blocks[h.length];
  }
}
