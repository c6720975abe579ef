package gnmodel.api.study;

/** A value with its standard error. */
public record Fitted(double value, double error) {}
