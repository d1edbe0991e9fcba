package org.baoku.oai;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.baoku.archive.Archive;
import org.baoku.format.Xml;

/** Answers OAI-PMH requests. */
public record OaiProvider(Archive archive) {
    private static final String NAMESPACE = "http://www.openarchives.org/OAI/2.0/";

    /** Writes the whole response. The protocol's errors are responses too. */
    public void respond(Map<String, List<String>> arguments, OutputStream out) {
        var repository = Repository.of(archive);
        OaiRequest request = null;
        Consumer<Xml> body;
        try {
            request = OaiRequest.parse(arguments);
            body = within(request.verb(), answer(repository, request));
        } catch (OaiError error) {
            body = xml -> xml.open("error")
                    .attribute("code", error.code())
                    .text(String.valueOf(error.getMessage()))
                    .end();
        }
        try (var xml = new Xml(out)) {
            xml.open("OAI-PMH").attribute("xmlns", NAMESPACE).schema(NAMESPACE, NAMESPACE + "OAI-PMH.xsd");
            xml.element("responseDate", repository.now().toString());
            xml.open("request");
            // badVerb and badArgument come only from parsing, so after them no argument is repeated (§3.2).
            if (request != null) {
                xml.attribute("verb", request.verb());
                request.arguments().forEach(xml::attribute);
            }
            xml.text(repository.baseUrl()).end();
            body.accept(xml);
            xml.end();
        }
    }

    private static Consumer<Xml> answer(Repository repository, OaiRequest request) {
        var verbs = new Verbs(repository, request);
        return switch (request.verb()) {
            case "Identify" -> verbs.identify();
            case "ListMetadataFormats" -> verbs.listMetadataFormats();
            case "ListSets" -> verbs.listSets();
            case "GetRecord" -> verbs.getRecord();
            case "ListIdentifiers" -> ListPage.read(repository, request)::writeIdentifiers;
            default -> ListPage.read(repository, request)::writeRecords;
        };
    }

    private static Consumer<Xml> within(String element, Consumer<Xml> content) {
        return xml -> {
            content.accept(xml.open(element));
            xml.end();
        };
    }
}
