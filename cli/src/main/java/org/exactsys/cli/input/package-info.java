/** From a command's argument to the system that it describes, with its numbers as written. */
package org.exactsys.cli.input;
