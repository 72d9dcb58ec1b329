/**
 * The field abstraction and the exact numbers that everything else is built on.
 *
 * <p>Throughout exactsys, values are immutable and safe to share between threads. A long
 * computation whose thread is interrupted throws {@link java.util.concurrent.CancellationException}
 * and leaves the interrupt flag set.
 */
package org.exactsys.core;
