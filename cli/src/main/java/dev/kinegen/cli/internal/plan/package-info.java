/** One planned motion as text, JSON, CSV and HTML. */
@NullMarked
package dev.kinegen.cli.internal.plan;

import org.jspecify.annotations.NullMarked;
