package org.baoku.bench;

import java.util.ArrayList;
import java.util.List;

/** Times, in seconds. */
final class Timings {
    interface Work {
        void run() throws Exception;
    }

    private final List<Double> seconds = new ArrayList<>();

    static double of(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (double) (System.nanoTime() - start) / 1e9;
    }

    static Timings repeat(int times, Work work) throws Exception {
        var timings = new Timings();
        for (int i = 0; i < times; i++) {
            timings.time(work);
        }
        return timings;
    }

    void time(Work work) throws Exception {
        add(of(work));
    }

    synchronized void add(double time) {
        seconds.add(time);
    }

    synchronized Timings part(int from, int to) {
        var part = new Timings();
        seconds.subList(from, to).forEach(part::add);
        return part;
    }

    /** What is left once the first half has warmed up. */
    synchronized Timings secondHalf() {
        return part(count() / 2, count());
    }

    synchronized int count() {
        return seconds.size();
    }

    synchronized double total() {
        return seconds.stream().mapToDouble(Double::doubleValue).sum();
    }

    double median() {
        return percentile(50);
    }

    synchronized double percentile(int percent) {
        return seconds.stream().sorted().toList().get((int) Math.ceil(seconds.size() * percent / 100.0) - 1);
    }
}
