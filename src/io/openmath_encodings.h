// OpenMath has several encodings, and Dualize reads only the XML one. A file in another would get a
// baffling error from the YAML reader, so it is recognised first, and refused by name.
#ifndef DUALIZE_IO_OPENMATH_ENCODINGS_H
#define DUALIZE_IO_OPENMATH_ENCODINGS_H

#define OTHER_ENCODING_MESSAGE                                                                     \
    "this is OpenMath in its %s encoding, but only OpenMath's XML encoding is read; convert it "   \
    "to that"

// "JSON", "binary" or "Popcorn" if a file so begins; otherwise NULL. The text is the file's first
// characters in ASCII, without NUL. MathML is XML, and so is told by openmath/parse.c.
const char *other_openmath_encoding(const char *beginning);

#endif
