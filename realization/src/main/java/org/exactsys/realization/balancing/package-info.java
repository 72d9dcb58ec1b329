/** Gramians, balanced realizations and truncation, and frequency transformations. */
package org.exactsys.realization.balancing;
