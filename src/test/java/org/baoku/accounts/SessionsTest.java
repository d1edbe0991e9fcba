package org.baoku.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.baoku.ledger.Ledger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionsTest {
    private static final Clock START = Clock.fixed(Instant.parse("2026-01-01T00:00:00Z"), ZoneOffset.UTC);

    @Test
    void aTicketEndsWhenIdleOrOldAndCannotBeAltered(@TempDir Path folder) {
        try (var ledger = Ledger.inFile(folder.resolve("ledger.db"), START)) {
            var accounts = new Accounts(ledger);
            accounts.add("mei", Role.EDITOR, "a fictional pass phrase");
            accounts.add("boss", Role.ADMIN, "a fictional pass phrase");
            Function<Integer, Sessions> afterHours =
                    hours -> new Sessions(accounts, Clock.offset(START, Duration.ofHours(hours)));
            var session = afterHours.apply(0).start(accounts.find("mei").orElseThrow());
            String ticket = afterHours.apply(0).ticket(session);

            assertThat(afterHours.apply(11).check(ticket)).contains(session);
            assertThat(afterHours.apply(12).check(ticket)).isEmpty();
            String renewed = afterHours.apply(166).ticket(session);
            assertThat(afterHours.apply(167).check(renewed)).contains(session);
            assertThat(afterHours.apply(168).check(renewed)).isEmpty();
            assertThat(List.of(
                            ticket.replace("mei", "boss"), ticket.replaceFirst(":17", ":27"), "mei:1:9999999999:", ""))
                    .allSatisfy(altered ->
                            assertThat(afterHours.apply(0).check(altered)).isEmpty());
        }
    }

    @Test
    void oneAddressCannotGuessAtManyNames() {
        var throttle = new Throttle(START);
        assertThat(IntStream.range(0, 100).filter(i -> throttle.allows("name" + i, "192.0.2.1")))
                .hasSize(40);
        assertThat(throttle.allows("name99", "192.0.2.2")).isTrue();
    }
}
