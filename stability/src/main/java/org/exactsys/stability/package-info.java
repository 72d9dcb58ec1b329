/** Exact stability verdicts and the tables that explain them. Start at {@link Stability}. */
package org.exactsys.stability;
