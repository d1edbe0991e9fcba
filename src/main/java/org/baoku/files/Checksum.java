package org.baoku.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The SHA-256 of a file in lower-case hex, and the number of bytes that it covers. */
record Checksum(String sha256, long size) {
    static Checksum of(Path file) throws IOException {
        return copying(file, OutputStream.nullOutputStream());
    }

    /** Copies the file, and gives the checksum of the very bytes that were copied. */
    static Checksum copying(Path file, OutputStream out) throws IOException {
        var digest = newDigest();
        try (var in = new DigestInputStream(Files.newInputStream(file), digest)) {
            long size = in.transferTo(out);
            return new Checksum(HexFormat.of().formatHex(digest.digest()), size);
        }
    }

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
