/** Short programs against the public API. Each sets a source's figures beside the exact ones. */
package org.exactsys.examples;
