/** Pictures. They only illustrate: positions are rounded, and colours come from exact results. */
package org.exactsys.cli.plot;
