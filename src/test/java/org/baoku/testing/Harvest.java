package org.baoku.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The pages of one OAI-PMH list, followed to its end. */
public record Harvest(List<XmlText> pages) {
    public static Harvest of(Client server, String verb, String arguments) {
        return of(page -> server, verb, arguments);
    }

    /** Asks for each page from the server that its number gives. */
    public static Harvest of(IntFunction<Client> servers, String verb, String arguments) {
        var pages = new ArrayList<XmlText>();
        for (String next = arguments; !next.isEmpty(); ) {
            var page = XmlText.of(servers.apply(pages.size()).body("/oai?verb=" + verb + "&" + next));
            pages.add(page);
            String token = String.join("", page.texts("resumptionToken"));
            next = token.isEmpty() ? "" : "resumptionToken=" + Client.encode(token);
        }
        return new Harvest(pages);
    }

    public List<XmlText> headers() {
        return pages.stream().flatMap(page -> page.all("header").stream()).toList();
    }

    /** The last part of each identifier, with a dagger if the record is deleted. */
    public List<String> ids() {
        return headers().stream()
                .map(header -> header.text("identifier").replaceFirst(".*[:/]", "")
                        + (header.attribute("status").equals("deleted") ? "†" : ""))
                .toList();
    }

    public String responseDate() {
        return pages.getFirst().text("responseDate");
    }
}
