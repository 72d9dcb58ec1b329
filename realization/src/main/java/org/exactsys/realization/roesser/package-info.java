/** Two-dimensional systems: models, realization, responses, Gramians and balancing. */
package org.exactsys.realization.roesser;
