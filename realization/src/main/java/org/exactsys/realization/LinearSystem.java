package org.exactsys.realization;

import org.exactsys.algebra.Polynomial;
import org.exactsys.core.Field;
import org.exactsys.stability.TimeDomain;

/**
 * A linear time-invariant system in any of its forms.
 *
 * @param <E> the type of the coefficients
 */
public sealed interface LinearSystem<E> permits TransferFunction, TransferMatrix, StateSpace {
  /** Returns the field of the coefficients. */
  Field<E> field();

  /** Returns the time domain. */
  TimeDomain domain();

  /** Returns the number of inputs. */
  int inputs();

  /** Returns the number of outputs. */
  int outputs();

  /** Returns the transfer matrix, in lowest terms. */
  TransferMatrix<E> transferMatrix();

  /**
   * Returns a state-space model as it is, and a minimal realization of any other form.
   *
   * @throws NotRealizableException if the system is improper
   */
  StateSpace<E> stateSpace();

  /**
   * Returns the same system in the other time domain, under z = (α + s)/(α - s). With α = 2/T this
   * is Tustin's rule for the sample time T.
   *
   * @throws IllegalArgumentException if α is zero
   * @throws NotRealizableException if a state-space model has a pole that is sent to infinity
   */
  LinearSystem<E> bilinear(E alpha);

  /**
   * Returns the monic polynomial of the finite poles, with the multiplicities of the Smith-McMillan
   * form. A mode that cancels is no pole.
   */
  Polynomial<E> polePolynomial();

  /** Returns the monic polynomial of the finite transmission zeros. */
  Polynomial<E> zeroPolynomial();
}
