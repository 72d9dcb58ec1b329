package org.exactsys.stability.margin;

import org.exactsys.algebra.Polynomial;

/**
 * The least t at which the box a_i ± t b_i holds a polynomial that is not stable at full degree.
 *
 * @param <E> the type of the coefficients
 * @param corner the corner that fails first; of several, the one with the lowest number
 * @param direction the weights with that corner's signs
 * @param limit the margin, and what happens to that corner there
 */
public record BoxMargin<E>(Kharitonov corner, Polynomial<E> direction, IntervalEnd limit) {}
