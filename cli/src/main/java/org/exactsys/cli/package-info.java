/** The commands and their options. The mathematics is in the library. */
package org.exactsys.cli;
