package org.piola.formats.shape;

/** The kinds of picture file, by the names that ImageIO knows. */
enum Format {
    PNG,
    TIFF,
    JPEG,
    BMP
}
