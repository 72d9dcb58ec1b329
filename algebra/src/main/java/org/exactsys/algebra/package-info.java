/** Polynomials, rational functions and matrices over any field. All of them are immutable. */
package org.exactsys.algebra;
