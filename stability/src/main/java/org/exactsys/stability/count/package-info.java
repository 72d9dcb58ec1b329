/** Counts roots: the exact definition, and the proved floating-point stages in front of it. */
package org.exactsys.stability.count;
