/** URDF: the chain between two links, as exact DH rows. */
@NullMarked
package dev.kinegen.generator.internal.read.urdf;

import org.jspecify.annotations.NullMarked;
