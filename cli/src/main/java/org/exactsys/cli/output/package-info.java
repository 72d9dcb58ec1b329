/** Answers as text and as JSON. */
package org.exactsys.cli.output;
