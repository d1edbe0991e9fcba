package org.baoku.source.pictures;

import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.iptc.IptcDirectory;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.model.DateSpan;
import org.baoku.source.pictures.Fact.Origin;

/**
 * Chooses a picture's date. What a person typed comes before what a machine stamped, since a scan or a copy of an old
 * print is stamped with the day that it was made.
 */
record Dating(Tags tags, Names names) {
    private static final Pattern STAMP = Pattern.compile("(\\d{4})(?:[-:]?(\\d\\d)(?:[-:]?(\\d\\d))?)?(?:[T ].*)?");

    private record Dated(DateSpan span, Origin origin) {
        boolean covers(Dated other) {
            return !span.first().isAfter(other.span.first()) && !span.last().isBefore(other.span.last());
        }
    }

    Optional<Fact> date() {
        Optional<Dated> named = names.typedDate()
                .map(span -> new Dated(span, Origin.FILE_NAME))
                .or(() -> names.folderDate().map(span -> new Dated(span, Origin.FOLDER_NAME)));
        Optional<Dated> taken = taken();
        return catalogued()
                .or(() -> taken.filter(date -> named.map(it -> it.covers(date)).orElse(true)))
                .or(() -> named)
                .map(date -> new Fact(date.span.edtf(), date.origin));
    }

    /** The date of IPTC or XMP, unless it only repeats a stamp, as programs that edit photographs make it do. */
    private Optional<Dated> catalogued() {
        List<DateSpan> stamps = dates(
                        tags.exif(ExifDirectoryBase.TAG_DATETIME_ORIGINAL),
                        tags.exif(ExifDirectoryBase.TAG_DATETIME_DIGITIZED),
                        tags.xmp("exif:DateTimeOriginal"))
                .map(Dated::span)
                .toList();
        return dates(tags.xmp("photoshop:DateCreated"), tags.iptc(IptcDirectory.TAG_DATE_CREATED), tags.xmp("dc:date"))
                .filter(date -> !stamps.contains(date.span))
                .findFirst();
    }

    /** The camera's date. A scanner's is not the photograph's. */
    private Optional<Dated> taken() {
        if (tags.namesScanner() || names.stem().matches("(?is)(scan|掃[描瞄]).*")) {
            return Optional.empty();
        }
        return dates(tags.exif(ExifDirectoryBase.TAG_DATETIME_ORIGINAL), tags.xmp("exif:DateTimeOriginal"))
                .findFirst()
                .or(() -> names.machineDate().map(span -> new Dated(span, Origin.FILE_NAME)));
    }

    @SafeVarargs
    private static Stream<Dated> dates(List<Fact>... stamps) {
        var dates = Stream.<Dated>builder();
        for (List<Fact> facts : stamps) {
            facts.forEach(fact -> span(fact.text()).ifPresent(span -> dates.add(new Dated(span, fact.origin()))));
        }
        return dates.build();
    }

    /** IPTC writes zeros for a month or a day that is not known, and so does a camera whose clock was never set. */
    private static Optional<DateSpan> span(String stamp) {
        var parts = STAMP.matcher(stamp);
        if (!parts.matches()) {
            return NamedDate.read(stamp);
        }
        String date = parts.replaceFirst("$1-$2-$3").replaceFirst("(-(00)?)+$", "");
        return date.startsWith("0") ? Optional.empty() : DateSpan.parse(date);
    }
}
