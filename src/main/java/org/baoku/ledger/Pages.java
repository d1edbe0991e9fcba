package org.baoku.ledger;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Reads a long list by key, a page at a time, so that neither memory nor a connection is held in between. */
final class Pages {
    static final int SIZE = 500;

    private Pages() {}

    /** Each page is asked for with the key of the last item before it. */
    static <K, T> Stream<T> after(K start, Function<K, List<T>> page, Function<T, K> key) {
        var items = new Iterator<T>() {
            private List<T> current = page.apply(start);
            private int next;

            @Override
            public boolean hasNext() {
                if (next == SIZE) {
                    current = page.apply(key.apply(current.getLast()));
                    next = 0;
                }
                return next < current.size();
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return current.get(next++);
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
