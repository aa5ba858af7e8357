/**
 * The EPANET reader. {@code InpFile} splits the model into rows; {@code Model} and {@code Quality} read them;
 * {@code HydFile} streams the flows, {@code Fit} checks that they are the model's, and {@code Drafting} joins all.
 * Everything is in metres and seconds once it is read, and values keep EPANET's units.
 */
@NullMarked
package org.pipelab.plugins.formats.epanet;

import org.jspecify.annotations.NullMarked;
