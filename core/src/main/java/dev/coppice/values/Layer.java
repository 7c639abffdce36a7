package dev.coppice.values;

/** Any layer of values on a forest. */
public interface Layer {}
