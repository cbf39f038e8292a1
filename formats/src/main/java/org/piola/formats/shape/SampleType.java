package org.piola.formats.shape;

import java.nio.ByteBuffer;
import java.util.stream.Stream;

/** How a scan stores one number, with the names that each format has for that. */
enum SampleType {
    INT8(1, 256, "MET_CHAR", "signed char", "int8", "int8_t"),
    UINT8(1, 2, "MET_UCHAR", "uchar", "unsigned char", "uint8", "uint8_t"),
    INT16(2, 4, "MET_SHORT", "short", "short int", "signed short", "signed short int", "int16", "int16_t"),
    UINT16(2, 512, "MET_USHORT", "ushort", "unsigned short", "unsigned short int", "uint16", "uint16_t"),
    INT32(4, 8, "MET_INT", "MET_LONG", "int", "signed int", "int32", "int32_t"),
    UINT32(4, 768, "MET_UINT", "MET_ULONG", "uint", "unsigned int", "uint32", "uint32_t"),
    INT64(
            8,
            1024,
            "MET_LONG_LONG",
            "longlong",
            "long long",
            "long long int",
            "signed long long",
            "signed long long int",
            "int64",
            "int64_t"),
    UINT64(
            8,
            1280,
            "MET_ULONG_LONG",
            "ulonglong",
            "unsigned long long",
            "unsigned long long int",
            "uint64",
            "uint64_t"),
    FLOAT(4, 16, "MET_FLOAT", "float"),
    DOUBLE(8, 64, "MET_DOUBLE", "double");

    final int bytes;
    private final int niftiCode;
    private final String names;

    SampleType(int bytes, int niftiCode, String... names) {
        this.bytes = bytes;
        this.niftiCode = niftiCode;
        this.names = String.join("|", names);
    }

    static SampleType ofNifti(int code) throws ShapeException {
        return Stream.of(values())
                .filter(type -> type.niftiCode == code)
                .findFirst()
                .orElseThrow(() -> unknown("number " + code));
    }

    static SampleType named(String name) throws ShapeException {
        return Stream.of(values())
                .filter(type -> name.matches("(?i)" + type.names))
                .findFirst()
                .orElseThrow(() -> unknown(TextHeader.quote(name)));
    }

    private static ShapeException unknown(String name) {
        return new ShapeException(
                "has voxels of the type " + name + ", which are not plain numbers",
                "Save one whole number for each part.");
    }

    boolean isWhole() {
        return this != FLOAT && this != DOUBLE;
    }

    /** Only for a type that {@link #isWhole}. */
    long whole(ByteBuffer data, int at) {
        return switch (this) {
            case INT8 -> data.get(at);
            case UINT8 -> Byte.toUnsignedLong(data.get(at));
            case INT16 -> data.getShort(at);
            case UINT16 -> Short.toUnsignedLong(data.getShort(at));
            case INT32 -> data.getInt(at);
            case UINT32 -> Integer.toUnsignedLong(data.getInt(at));
            default -> data.getLong(at);
        };
    }

    double number(ByteBuffer data, int at) {
        return this == FLOAT ? data.getFloat(at) : this == DOUBLE ? data.getDouble(at) : (double) whole(data, at);
    }
}
