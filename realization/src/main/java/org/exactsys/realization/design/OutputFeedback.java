package org.exactsys.realization.design;

import java.util.List;
import java.util.Optional;
import org.exactsys.algebra.Matrix;

/**
 * The controller z' = F z + H y + G u, with the law u = N z + M y + v. In two dimensions its
 * horizontal states come first.
 *
 * @param <E> the type of the entries
 * @param <S> the type of the closed loop
 * @param f the controller's state matrix
 * @param h the matrix of the plant's output
 * @param g the matrix of the plant's input, which is zero unless there is an observer
 * @param n the gain on the controller's state
 * @param m the gain on the plant's output
 * @param order the number of the controller's states in each direction
 * @param estimate what z estimates, if this is an observer
 * @param closedLoop the model from v to y; in each direction the plant's states come first
 */
public record OutputFeedback<E, S>(
    Matrix<E> f,
    Matrix<E> h,
    Matrix<E> g,
    Matrix<E> n,
    Matrix<E> m,
    List<Integer> order,
    Optional<Estimate<E>> estimate,
    S closedLoop) {
  /**
   * The state z tends to T x, so that the law tends to state feedback.
   *
   * @param <E> the type of the entries
   * @param k the gain of that state feedback
   * @param t the matrix T
   */
  public record Estimate<E>(Matrix<E> k, Matrix<E> t) {}
}
