package dev.dragwatch.job.judging;

import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A step's thread holds the connection, and H2 has only one. So while a day is judged on other threads, that thread reads for them. */
final class DatabaseThread {
    private final BlockingQueue<Runnable> requests = new LinkedBlockingQueue<>();

    /** From another thread. */
    <T> T read(Supplier<T> query) {
        return CompletableFuture.supplyAsync(query, requests::add).join();
    }

    /** The same for each item, when it is asked for. */
    <T> Iterable<T> readEach(Iterable<T> items) {
        return () -> {
            Iterator<T> source = read(items::iterator);
            return Stream.generate(
                            () -> read(() -> source.hasNext() ? Optional.of(source.next()) : Optional.<T>empty()))
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .iterator();
        };
    }

    /** Answers the requests until some work is done, and gives its result. */
    <T> T await(CompletableFuture<T> work) {
        CompletableFuture<T> done = work.whenCompleteAsync((result, failure) -> {}, requests::add);
        try {
            while (!done.isDone()) {
                requests.take().run();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The judging was interrupted", stopped);
        }
        return work.join();
    }
}
