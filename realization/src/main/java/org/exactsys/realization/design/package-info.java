/**
 * Exact controller design in one and two dimensions. Feedback is positive, as in Shimonishi's
 * thesis.
 */
package org.exactsys.realization.design;
