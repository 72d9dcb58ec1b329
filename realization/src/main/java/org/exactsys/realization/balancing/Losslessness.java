package org.exactsys.realization.balancing;

import java.util.List;

/**
 * Whether a substitution takes the boundary to itself and keeps stable systems stable.
 *
 * @param <E> the type of the coefficients
 */
public sealed interface Losslessness<E> {
  /**
   * A reactance function: F = k1 s + 1/(k2 s + 1/(…)) with every k positive, or one over that.
   *
   * @param <E> the type of the coefficients
   * @param ladder the numbers k
   * @param reciprocal whether the ladder is that of 1/F, as for a high-pass or a band-stop
   */
  record Reactance<E>(List<E> ladder, boolean reciprocal) implements Losslessness<E> {}

  /**
   * In discrete time, 1/F is stable and has modulus one on the unit circle.
   *
   * @param <E> the type of the coefficients
   */
  record AllPass<E>() implements Losslessness<E> {}

  /**
   * Neither.
   *
   * @param <E> the type of the coefficients
   * @param reason which condition fails, in words for people
   */
  record Lossy<E>(String reason) implements Losslessness<E> {}
}
