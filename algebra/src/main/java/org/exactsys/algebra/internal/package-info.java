/** What the library shares, and does not export to its users. */
package org.exactsys.algebra.internal;
