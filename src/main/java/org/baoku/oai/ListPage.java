package org.baoku.oai;

import java.time.Instant;
import java.util.List;
import org.baoku.format.Xml;
import org.baoku.ledger.PublicRecord;
import org.baoku.ledger.Selection;

/**
 * One page of ListIdentifiers (§4.3) or ListRecords (§4.5). Lists run in the order of the records' last changes, so one
 * that changes during a harvest moves to its end: none is missed, and none comes twice unless it changed.
 */
record ListPage(Repository repository, Token start, List<PublicRecord> items, boolean hasMore) {
    static ListPage read(Repository repository, OaiRequest request) {
        Token start = request.optional(OaiRequest.TOKEN).map(Token::parse).orElseGet(() -> begin(repository, request));
        int size = repository.settings().limits().oaiPage();
        Selection selection =
                select(repository, start.prefix(), start.set(), start.range()).after(start.after());
        List<PublicRecord> found =
                repository.items().page(selection, start.prefix().id(), size + 1);
        if (found.isEmpty()) {
            throw OaiError.noRecordsMatch();
        }
        return new ListPage(repository, start, found.stream().limit(size).toList(), found.size() > size);
    }

    void writeIdentifiers(Xml xml) {
        items.forEach(item -> repository.writeHeader(item, start.prefix(), xml));
        writeToken(xml);
    }

    void writeRecords(Xml xml) {
        items.forEach(item -> repository.writeRecord(item, start.prefix(), xml));
        writeToken(xml);
    }

    /** A list that fits one page has no token, and the last page of a longer one has an empty token (§3.5). */
    private void writeToken(Xml xml) {
        if (!hasMore && start.cursor() == 0) {
            return;
        }
        long given = start.cursor() + items.size();
        long size = hasMore ? Math.max(start.size(), given + 1) : given;
        long last = items.getLast().header().sequence();
        xml.open("resumptionToken")
                .attribute("completeListSize", String.valueOf(size))
                .attribute("cursor", String.valueOf(start.cursor()))
                .text(
                        hasMore
                                ? new Token(start.prefix(), start.set(), start.range(), last, given, size).toString()
                                : "")
                .end();
    }

    private static Token begin(Repository repository, OaiRequest request) {
        Prefix prefix = Prefix.named(request.required(OaiRequest.PREFIX));
        String set = request.optional("set").orElse("");
        if (!set.isEmpty() && repository.sets().isEmpty()) {
            throw OaiError.noSetHierarchy();
        }
        DateRange range = DateRange.of(request);
        long size = repository.items().count(select(repository, prefix, set, range), prefix.id());
        return new Token(prefix, set, range, 0, 0, size);
    }

    private static Selection select(Repository repository, Prefix prefix, String set, DateRange range) {
        var records = repository.records();
        return new Selection(
                repository.sets().scopesOf(set, prefix),
                records.positionBefore(Instant.ofEpochSecond(range.from())),
                // A range that reaches well into the future has no end yet, even for a change being committed now.
                range.until() > repository.now().plusSeconds(60).getEpochSecond()
                        ? Long.MAX_VALUE
                        : records.positionBefore(Instant.ofEpochSecond(range.until() + 1)));
    }
}
