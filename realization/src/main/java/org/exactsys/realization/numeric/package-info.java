/** Balancing in rounded arithmetic, repeated at a higher precision until its digits hold. */
package org.exactsys.realization.numeric;
