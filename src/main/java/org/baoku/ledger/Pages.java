package org.baoku.ledger;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Reads a long list by key, a page at a time, so that neither memory nor a connection is held in between. */
final class Pages {
    static final int SIZE = 500;

    private static final int FIRST_WEIGHED = 10;
    private static final long BYTES = 16 << 20;

    private Pages() {}

    /** Each page is asked for with the key of the last item before it. */
    static <K, T> Stream<T> after(K start, Function<K, List<T>> page, Function<T, K> key) {
        return stream(start, SIZE, (last, size) -> page.apply(last), key, item -> 0);
    }

    /**
     * The same for records, which with the text of their scans may be a thousand times the usual size. Each page is
     * asked for with a size too, by what the page before it weighed.
     */
    static <K, T> Stream<T> weighed(
            K start, BiFunction<K, Integer, List<T>> page, Function<T, K> key, ToLongFunction<T> bytes) {
        return stream(start, FIRST_WEIGHED, page, key, bytes);
    }

    private static <K, T> Stream<T> stream(
            K start, int firstSize, BiFunction<K, Integer, List<T>> page, Function<T, K> key, ToLongFunction<T> bytes) {
        var items = new Iterator<T>() {
            private int size = firstSize;
            private final Deque<T> current = new ArrayDeque<>(page.apply(start, size));
            private boolean full = current.size() == size;
            private K last = start;
            private long weight;

            @Override
            public boolean hasNext() {
                if (current.isEmpty() && full) {
                    size = Math.clamp(size * BYTES / Math.max(1, weight), 1, SIZE);
                    weight = 0;
                    current.addAll(page.apply(last, size));
                    full = current.size() == size;
                }
                return !current.isEmpty();
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                T item = current.remove();
                last = key.apply(item);
                weight += bytes.applyAsLong(item);
                return item;
            }
        };
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED), false);
    }

    /** Steps through an index from each value to the next greater, which costs one look-up a value. */
    static <T> List<T> distinct(T below, Function<T, Optional<T>> next) {
        return Stream.iterate(next.apply(below), Optional::isPresent, last -> last.flatMap(next))
                .map(Optional::orElseThrow)
                .toList();
    }
}
