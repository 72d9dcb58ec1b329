/** Reads formulas, coefficient lists and matrices exactly. Text is never run as code. */
package org.exactsys.algebra.text;
