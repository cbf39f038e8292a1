package org.piola.tools.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The columns of one table, kept for plots in bounded memory. Rows merge into buckets that keep their extremes. */
final class Curves<R> {
    private static final int MOST_BUCKETS = 1024;

    /** One curve of the plot with this title, which stands under a heading. */
    record Line<R>(String heading, String plot, String name, ToDoubleFunction<R> value) {}

    /** A run of rows. Each line has its two extremes, in the order in which they came. */
    private static final class Bucket {
        final double start;
        final double[] first;
        final double[] second;
        double end;

        Bucket(double time, double[] values) {
            start = time;
            end = time;
            first = values;
            second = values.clone();
        }

        void absorb(Bucket later) {
            end = later.end;
            for (int line = 0; line < first.length; line++) {
                widen(line, later.first[line]);
                widen(line, later.second[line]);
            }
        }

        private void widen(int line, double value) {
            double low = Math.min(first[line], second[line]);
            double high = Math.max(first[line], second[line]);
            if (value < low || value > high) {
                first[line] = value < low ? high : low;
                second[line] = value;
            }
        }
    }

    final List<Line<R>> lines = new ArrayList<>();
    private List<Bucket> buckets = new ArrayList<>();
    private long rowsPerBucket = 1;
    private long rows;

    void addLine(String heading, String plot, String name, ToDoubleFunction<R> value) {
        lines.add(new Line<>(heading, plot, name, value));
    }

    void add(double time, R values) {
        Bucket row = new Bucket(
                time,
                lines.stream()
                        .mapToDouble(line -> line.value().applyAsDouble(values))
                        .toArray());
        if (rows == MOST_BUCKETS * rowsPerBucket) {
            mergePairs();
        }
        if (rows++ % rowsPerBucket == 0) {
            buckets.add(row);
        } else {
            buckets.get(buckets.size() - 1).absorb(row);
        }
    }

    private void mergePairs() {
        List<Bucket> merged = new ArrayList<>();
        for (int i = 0; i < buckets.size(); i += 2) {
            buckets.get(i).absorb(buckets.get(i + 1));
            merged.add(buckets.get(i));
        }
        buckets = merged;
        rowsPerBucket *= 2;
    }

    boolean isMerged() {
        return rowsPerBucket > 1;
    }

    double[] times() {
        return points(bucket -> bucket.start, bucket -> bucket.end);
    }

    double[] values(int line) {
        return points(bucket -> bucket.first[line], bucket -> bucket.second[line]);
    }

    private double[] points(ToDoubleFunction<Bucket> first, ToDoubleFunction<Bucket> second) {
        return buckets.stream()
                .flatMapToDouble(bucket -> DoubleStream.of(first.applyAsDouble(bucket), second.applyAsDouble(bucket))
                        .limit(rowsPerBucket))
                .toArray();
    }
}
