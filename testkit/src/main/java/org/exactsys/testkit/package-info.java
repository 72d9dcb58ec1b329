/** Inputs whose truth is known by construction, and checks against it. */
package org.exactsys.testkit;
