package linework.export;

/** An image's size in pixels. */
public record Size(int width, int height) {}
