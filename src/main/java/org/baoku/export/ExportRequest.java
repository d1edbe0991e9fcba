package org.baoku.export;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.format.Format;
import org.baoku.format.XmlEncoding;
import org.baoku.model.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One export.
 *
 * @param format a record's format, or {@code nq} or {@code csv}
 * @param out a folder, or a file whose name ends in {@code .zip}
 * @param since if given, only what changed at that moment or later
 */
public record ExportRequest(
        String format,
        Path out,
        List<Collection> collections,
        @Nullable Instant since,
        XmlEncoding encoding) {

    public static final List<String> FORMATS =
            Stream.concat(Format.ids().stream(), Stream.of("nq", "csv")).toList();

    public ExportRequest {
        if (!FORMATS.contains(format)) {
            throw Refusal.of("delivery.noFormat", format, String.join(", ", FORMATS));
        }
        if (encoding != XmlEncoding.UTF_8
                && Format.withId(format).filter(Format::isCrosswalk).isEmpty()) {
            throw Refusal.of("delivery.alwaysUtf8", format);
        }
        if (since != null && format.equals("csv")) {
            throw Refusal.of("delivery.csvSince");
        }
    }
}
