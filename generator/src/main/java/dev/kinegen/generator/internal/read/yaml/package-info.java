/** The robot file, in YAML or JSON. */
@NullMarked
package dev.kinegen.generator.internal.read.yaml;

import org.jspecify.annotations.NullMarked;
