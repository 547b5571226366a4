/** The expression graph, its derivatives and its passes. It knows nothing of robots. */
@NullMarked
package dev.kinegen.generator.internal.graph;

import org.jspecify.annotations.NullMarked;
