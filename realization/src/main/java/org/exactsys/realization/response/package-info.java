/** Partial fractions, responses in closed form, and difference equations. */
package org.exactsys.realization.response;
