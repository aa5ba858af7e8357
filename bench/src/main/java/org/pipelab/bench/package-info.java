/** Benchmarks: JMH for the kernels, and whole runs for the figures of docs/performance.md. */
@NullMarked
package org.pipelab.bench;

import org.jspecify.annotations.NullMarked;
