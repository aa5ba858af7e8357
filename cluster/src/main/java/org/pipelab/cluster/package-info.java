/** Solves a study's cases on Apache Spark, with one Felix in each executor. */
@NullMarked
package org.pipelab.cluster;

import org.jspecify.annotations.NullMarked;
