/** Algebraic numbers: real roots of polynomials, and the fields that roots generate. */
package org.exactsys.algebra.number;
