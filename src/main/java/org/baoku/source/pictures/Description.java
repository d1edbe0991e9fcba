package org.baoku.source.pictures;

import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.iptc.IptcDirectory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.model.Text;
import org.baoku.source.pictures.Fact.Origin;

/** Catalogues one picture. Each field comes from the first that has it of XMP, IPTC, EXIF and the picture's path. */
record Description(Tags tags, Names names) {
    private static final int LONGEST_TITLE = 60;
    /** What cameras and programs write where a person has written nothing. */
    private static final Pattern FILLER = Pattern.compile("(?i).*digital (still )?camera\\W*|sony dsc|samsung|default"
            + "|unknown|untitled|exif_jpeg\\w*|dcim[\\\\/].*|created with .*|lead technologies.*|picasa|<kenox.*");

    /** The values of each field, under its heading. */
    Map<String, List<Fact>> fields() {
        var fields = new LinkedHashMap<String, List<Fact>>();
        fields.put("title", List.of(title()));
        fields.put("date", new Dating(tags, names).date().stream().toList());
        fields.put("description", caption().stream().toList());
        fields.put(
                "creator",
                first(List.of(
                        tags.xmp("dc:creator"),
                        tags.iptc(IptcDirectory.TAG_BY_LINE),
                        tags.windows(ExifDirectoryBase.TAG_WIN_AUTHOR, true),
                        tags.exif(ExifDirectoryBase.TAG_ARTIST))));
        fields.put(
                "subject",
                first(List.of(
                        tags.xmp("dc:subject"),
                        tags.iptc(IptcDirectory.TAG_KEYWORDS),
                        tags.windows(ExifDirectoryBase.TAG_WIN_KEYWORDS, true))));
        fields.put(
                "rights",
                first(List.of(
                                tags.xmp("dc:rights"),
                                tags.iptc(IptcDirectory.TAG_COPYRIGHT_NOTICE),
                                tags.exif(ExifDirectoryBase.TAG_COPYRIGHT)))
                        .stream()
                        .limit(1)
                        .toList());
        return fields;
    }

    boolean isOfPhotograph() {
        boolean camera = !tags.exif(ExifDirectoryBase.TAG_MAKE).isEmpty()
                || !tags.exif(ExifDirectoryBase.TAG_DATETIME_ORIGINAL).isEmpty();
        return (camera && !tags.namesScanner()) || caption().isPresent();
    }

    private Fact title() {
        return Stream.of(
                        tags.xmp("dc:title"),
                        tags.iptc(IptcDirectory.TAG_OBJECT_NAME),
                        tags.xmp("photoshop:Headline"),
                        tags.iptc(IptcDirectory.TAG_HEADLINE),
                        tags.windows(ExifDirectoryBase.TAG_WIN_TITLE, false))
                .flatMap(List::stream)
                .filter(Description::saysSomething)
                .findFirst()
                .or(() -> names.title().map(title -> new Fact(title, Origin.FILE_NAME)))
                .or(() -> caption().map(caption -> new Fact(firstSentence(caption.text()), Origin.CAPTION)))
                .or(() -> names.titleByFolder().map(title -> new Fact(title, Origin.FOLDER_NAME)))
                .orElseGet(() -> new Fact(names.stem(), Origin.FILE_NAME));
    }

    private Optional<Fact> caption() {
        return Stream.of(
                        tags.xmp("dc:description"),
                        tags.iptc(IptcDirectory.TAG_CAPTION),
                        tags.exif(ExifDirectoryBase.TAG_IMAGE_DESCRIPTION),
                        tags.windows(ExifDirectoryBase.TAG_WIN_COMMENT, false))
                .flatMap(List::stream)
                .filter(Description::saysSomething)
                .findFirst();
    }

    private static boolean saysSomething(Fact fact) {
        return !Names.isPoor(fact.text()) && !FILLER.matcher(fact.text()).matches();
    }

    private static List<Fact> first(List<List<Fact>> places) {
        return places.stream()
                .map(facts -> facts.stream()
                        .filter(fact -> !FILLER.matcher(fact.text()).matches())
                        .toList())
                .filter(facts -> !facts.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static String firstSentence(String caption) {
        return Text.cut(caption.split("(?<=.)[。\n]|(?<=\\p{Ll}{3})\\.(\\s|$)", 2)[0], LONGEST_TITLE);
    }
}
