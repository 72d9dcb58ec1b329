package org.exactsys.stability.count;

/**
 * Turns the steps of a Schur-Cohn recursion into the number of roots inside the circle. Mutable.
 *
 * <p>Let T be a function on the unit circle, and T* = z^L conj(T) its reversal, of the same
 * modulus. For any real k with |k| &lt; 1, Rouché's theorem says that T - k T* vanishes wherever T
 * does, and otherwise winds about zero as often. So (T - k T*)/z winds once less, while T*'s
 * winding number is L minus T's. The recursion ends with a function that is nearer to a constant
 * than that is to zero: it does not vanish or wind. Hence the polynomial has no root on the circle,
 * and its winding number is the count.
 *
 * <p>So k need not be accurate. If a computed row is within E of T everywhere on the circle, the
 * next is within E (1 + |k|), plus the sum of its rounding errors, plus the constant term that it
 * drops.
 */
final class WindingTally {
  private int count;
  private int direction = 1;

  /** Records that the row of this degree was reversed. */
  void reverse(int degree) {
    count += direction * degree;
    direction = -direction;
  }

  /** Records a step to the next degree. */
  void reduce() {
    count += direction;
  }

  int inside() {
    return count;
  }
}
