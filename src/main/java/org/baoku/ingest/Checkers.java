package org.baoku.ingest;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.baoku.archive.Collection;
import org.baoku.profile.Profiles;

/** Lends out checkers. Making one reads its mapping, which takes far longer than checking one record does. */
final class Checkers {
    private static final int COLLECTIONS = 16;
    private static final Cache<Collection, Queue<Checker>> IDLE =
            Caffeine.newBuilder().maximumSize(COLLECTIONS).build();

    private Checkers() {}

    static <T> T with(Collection collection, Profiles profiles, Function<Checker, T> work) {
        Queue<Checker> idle = IDLE.get(collection, fresh -> new ConcurrentLinkedQueue<>());
        Checker lent = idle.poll();
        Checker checker = lent != null ? lent : new Checker(collection, profiles);
        T result = work.apply(checker);
        idle.add(checker);
        return result;
    }
}
