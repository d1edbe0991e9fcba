package org.baoku.source.oai;

import java.util.List;
import java.util.stream.Stream;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.rdf.Origin;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowBuilder;
import org.baoku.source.xml.Xml;

/** Gives the {@code oai_dc} records of one OAI-PMH response after another to an output. */
final class OaiRecords {
    private static final String OAI_DC = "http://www.openarchives.org/OAI/2.0/oai_dc/";

    static final List<String> ELEMENTS = List.of(
            "title",
            "creator",
            "subject",
            "description",
            "publisher",
            "contributor",
            "date",
            "type",
            "format",
            "identifier",
            "source",
            "language",
            "relation",
            "coverage",
            "rights");

    /**
     * What a response says beside its records.
     *
     * @param token what to ask for the next page with, or empty on the last
     * @param selective it answers a request for one record, for some dates or for a later page
     * @param identifiers the first and the last record's, or empty if it has none
     */
    record Page(String responseDate, String token, boolean selective, String identifiers, boolean noRecordsMatch) {}

    /** The cause of a refusal for {@code badResumptionToken}. */
    static final class BadToken extends Exception {
        private static final long serialVersionUID = 1L;
    }

    private final Output out;
    private final RowBuilder rows;
    private String baseUrl;
    private String firstId = "";
    private String lastId = "";

    /** @param baseUrl empty if only the response can tell */
    OaiRecords(String name, String baseUrl, Output out) {
        this.baseUrl = baseUrl;
        this.out = out;
        this.rows = new RowBuilder(name, ELEMENTS);
    }

    List<String> headings() {
        return rows.headings();
    }

    Page read(Xml xml, Bilingual place) {
        String responseDate = "";
        String token = null;
        boolean selective = false;
        boolean noRecordsMatch = false;
        firstId = "";
        lastId = "";
        while (xml.nextChild()) {
            selective |= xml.name().equals("GetRecord");
            switch (xml.name()) {
                case "responseDate" -> responseDate = xml.text().strip();
                case "ListRecords", "GetRecord" -> token = readList(xml, place);
                case "error" -> {
                    refuseUnlessEmptyList(xml, place);
                    token = "";
                    noRecordsMatch = true;
                }
                case "request" -> {
                    selective |= Stream.of("from", "until", "resumptionToken")
                            .anyMatch(name -> !xml.attribute(name).isEmpty());
                    String stated = xml.text().strip();
                    baseUrl = baseUrl.isEmpty() ? stated : baseUrl;
                }
                default -> xml.skip();
            }
        }
        xml.finish();
        if (token == null) {
            throw Refusal.of("source.holdsNoRecords", place);
        }
        return new Page(responseDate, token, selective, (firstId + " " + lastId).strip(), noRecordsMatch);
    }

    private static void refuseUnlessEmptyList(Xml xml, Bilingual place) {
        String code = xml.attribute("code");
        String message = xml.text().strip();
        if (!code.equals("noRecordsMatch")) {
            Bilingual wayOut = code.equals("noSetHierarchy")
                    ? Texts.both("source.leaveOutSet")
                    : Texts.both("source.checkRequest");
            Bilingual refusal = Texts.both("source.repositoryError", place, code, message, wayOut);
            throw code.equals("badResumptionToken") ? new Refusal(refusal, new BadToken()) : new Refusal(refusal, null);
        }
    }

    private String readList(Xml xml, Bilingual place) {
        String token = "";
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "record" -> readRecord(xml, place);
                case "resumptionToken" -> token = xml.text().strip();
                default -> xml.skip();
            }
        }
        return token;
    }

    private void readRecord(Xml xml, Bilingual place) {
        rows.begin(rows.number() + 1);
        boolean headed = xml.nextChildNamed("header");
        boolean deleted = headed && xml.attribute("status").equals("deleted");
        String id = "";
        String datestamp = "";
        while (headed && xml.nextChild()) {
            switch (xml.name()) {
                case "identifier" -> id = xml.text().strip();
                case "datestamp" -> datestamp = xml.text().strip();
                default -> xml.skip();
            }
        }
        if (id.isEmpty()) {
            throw Refusal.of("source.noIdentifier", place, rows.number());
        }
        firstId = firstId.isEmpty() ? id : firstId;
        lastId = id;
        rows.add("identifier", id);
        while (xml.nextChildNamed("metadata")) {
            readMetadata(xml, place);
        }
        if (deleted) {
            out.deleted(id);
        } else {
            rows.add(
                    Origin.BASE_URL_HEADING,
                    baseUrl.replaceFirst("(?s)[?#].*", "").replaceFirst("//[^/]*@", "//"));
            rows.add(Origin.IDENTIFIER_HEADING, id);
            rows.add(Origin.DATESTAMP_HEADING, datestamp);
            rows.add(Origin.NAMESPACE_HEADING, OAI_DC);
            out.wholeRecord(rows.rowWithAll(ELEMENTS));
        }
    }

    private void readMetadata(Xml xml, Bilingual place) {
        while (xml.nextChild()) {
            if (!xml.name().equals("dc")) {
                throw Refusal.of("source.notDublinCore", place, rows.number(), xml.name());
            }
            String language = xml.language("");
            while (xml.nextChild()) {
                rows.add(RowBuilder.inLanguage(xml.name(), xml.language(language)), xml.text());
            }
        }
    }
}
