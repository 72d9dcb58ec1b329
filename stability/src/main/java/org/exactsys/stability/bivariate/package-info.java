/** Structural stability of two-dimensional systems. */
package org.exactsys.stability.bivariate;
