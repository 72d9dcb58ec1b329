package org.exactsys.realization.numeric;

import java.util.Optional;
import java.util.function.Supplier;
import org.exactsys.core.internal.Reals;
import org.exactsys.realization.balancing.Gramians;
import org.jspecify.annotations.Nullable;

/**
 * Gives Gramians at any precision: refined from doubles where that works, and else exact. Mutable.
 */
public final class GramianSource<E> {
  /** Up to this order, the exact polynomial tells equal Hankel values from close ones. */
  private static final int EXACT_MULTIPLICITIES = 12;

  private final Supplier<Gramians<E>> solver;
  private final Optional<RefinedLyapunov> refined;
  private @Nullable Gramians<E> exact;

  public GramianSource(Supplier<Gramians<E>> solver, Optional<RefinedLyapunov> refined) {
    this.solver = solver;
    this.refined = refined;
  }

  <R> Gramians<R> at(Reals<R> reals) {
    Gramians<?> best =
        refined
            .filter(unused -> exact == null)
            .<Gramians<?>>flatMap(each -> each.gramians(reals.digits()))
            .orElseGet(this::exact);
    return new Gramians<>(
        Vectors.rounded(reals, best.controllability()),
        Vectors.rounded(reals, best.observability()));
  }

  /** Returns false if it is known that another number of the Hankel values are distinct. */
  boolean mayHaveDistinctValues(int count, int order) {
    return count == order
        || order > EXACT_MULTIPLICITIES
        || exact().hankelPolynomial().squareFreePart().degree() == count;
  }

  private Gramians<E> exact() {
    exact = exact == null ? solver.get() : exact;
    return exact;
  }
}
