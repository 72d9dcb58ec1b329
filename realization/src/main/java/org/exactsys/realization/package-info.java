/** One-dimensional systems over any field: their forms, connections and structure. */
package org.exactsys.realization;
