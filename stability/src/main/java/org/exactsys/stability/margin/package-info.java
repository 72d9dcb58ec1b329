/** How far a system is from instability, and for which parameters it is stable. */
package org.exactsys.stability.margin;
