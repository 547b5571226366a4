package dev.kinegen.generator.internal.model;

/** One joint's limits as numbers; infinite where the robot gives none. */
public record Limits(double min, double max, double velocity, double acceleration) {}
