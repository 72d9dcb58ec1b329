/** Polynomials and fractions in several symbols. */
package org.exactsys.algebra.symbolic;
