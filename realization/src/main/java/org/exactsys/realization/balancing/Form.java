package org.exactsys.realization.balancing;

/** Which Gramians a realization is to have. Σ is the diagonal of the Hankel singular values. */
public enum Form {
  /** Both are Σ. */
  BALANCED,
  /** The controllability Gramian is I, and the other Σ². */
  INPUT_NORMAL,
  /** The observability Gramian is I, and the other Σ². */
  OUTPUT_NORMAL,
  /**
   * The least roundoff noise under l2 scaling (Mullis and Roberts). The controllability Gramian has
   * ones on its diagonal, and the other is that times the squared mean of the Hankel values.
   */
  MINIMUM_NOISE
}
