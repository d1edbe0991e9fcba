package org.baoku.model;

/**
 * A scan or photo that the archive holds.
 *
 * @param name as the row names it
 * @param sha256 the checksum of its bytes, in lower-case hex
 * @param width in pixels as it is viewed, or 0 if it is no image
 */
public record StoredFile(String name, String sha256, long size, String mediaType, int width, int height) {
    public boolean hasPicture() {
        return width > 0;
    }
}
