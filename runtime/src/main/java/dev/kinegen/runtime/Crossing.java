package dev.kinegen.runtime;

/**
 * An instant at which a motion passes through a singular surface, so that m is 0 there. A motion
 * that only touches a surface, or starts or ends on one, does not cross it.
 *
 * @param condition the surface's index among the {@link Kernel}'s conditions
 * @param name that condition's name
 * @param time seconds since the motion's start
 * @param unavoidable whether start and goal lie on opposite sides of this surface, so that every
 *     motion between them crosses it
 */
public record Crossing(int condition, String name, double time, boolean unavoidable) {}
