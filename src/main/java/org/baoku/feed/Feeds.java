package org.baoku.feed;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.format.Channel;
import org.baoku.format.Publication;
import org.baoku.ledger.PublicRecord;
import org.baoku.model.Internal;

/** The feeds of some of an archive's collections. Each takes its own URL, for its self link. */
public record Feeds(Archive archive, List<Collection> collections) {
    public static final int LATEST = 50;

    private static final int PAGE = 500;
    private static final int DESCRIPTION_LIMIT = 150;

    /** The month and day that it is in the archive's time zone. */
    public static MonthDay today(Archive archive) {
        return MonthDay.from(
                LocalDate.now(archive.clock().withZone(archive.settings().timeZone())));
    }

    /** Every record of one month and day, in any year. */
    public Channel onDay(MonthDay day, String self) {
        return ofDay(day, self, archive.ledger().published().onDay(day, names()));
    }

    /** One page of the same, counted from 1. It names the next page if there is one. */
    @Internal
    public Channel onDay(MonthDay day, int page, String self, String next) {
        List<PublicRecord> records = archive.ledger().published().onDay(day, names(), (page - 1L) * PAGE, PAGE + 1);
        return records.size() > PAGE
                ? ofDay(day, self, records.subList(0, PAGE)).followedBy(next)
                : ofDay(day, self, records);
    }

    private Channel ofDay(MonthDay day, String self, List<PublicRecord> records) {
        String date = day.getMonthValue() + "月" + day.getDayOfMonth() + "日";
        return channel(
                "歷史上的今天 Today in history",
                "歷年" + date + "的紀錄",
                self,
                archive.settings().baseUrl(),
                publications(records));
    }

    /** The records that were published or changed last. */
    public Channel latest(String self) {
        return channel(
                "最新收錄 Latest",
                "最近收錄或更新的紀錄",
                self,
                archive.settings().baseUrl(),
                publications(archive.ledger().published().latest(names(), LATEST)));
    }

    /** A feed of any records. */
    public Channel channel(String title, String description, String self, String link, List<Publication> items) {
        var settings = archive.settings();
        return new Channel(settings, settings.name() + "：" + title, description, self, link, items, DESCRIPTION_LIMIT);
    }

    private List<String> names() {
        return collections.stream().map(Collection::name).toList();
    }

    private List<Publication> publications(List<PublicRecord> records) {
        List<String> names = names();
        return records.stream()
                .map(record -> new Publication(
                        collections.get(names.indexOf(record.key().collection())), record))
                .toList();
    }
}
