/** Counts eigenvalues: proved floating-point stages, then the exact characteristic polynomial. */
package org.exactsys.stability.matrix;
