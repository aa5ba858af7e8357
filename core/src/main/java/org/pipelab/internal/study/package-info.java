/** From a study file and its input files to checked cases. {@link StudyReader} is the way in. */
@NullMarked
package org.pipelab.internal.study;

import org.jspecify.annotations.NullMarked;
