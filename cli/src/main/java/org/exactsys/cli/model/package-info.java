/** What was read, with its numbers evaluated in a field, and the library's verdict on it. */
package org.exactsys.cli.model;
