package shop;

/** The annotation is source text, such as "@Version", or "" for none. */
public record Field(String name, String annotation) {}
