/** JMH benchmarks. {@code benchmarks/compare} runs them beside the peers. */
package org.exactsys.benchmarks;
