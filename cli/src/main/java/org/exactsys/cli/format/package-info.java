/** One decoding step, and a small reader for each file format. No input is ever run as code. */
package org.exactsys.cli.format;
