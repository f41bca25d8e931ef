package dev.dragwatch.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.history.store.Store;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.transaction.support.TransactionTemplate;

class JobApplicationTest {
    @TempDir
    Path folder;

    static class NoJob {}

    /** A partition of exactly fifty files ends with an empty chunk, while another partition stores its results. */
    @Test
    void aChunkThatWroteNothingDoesNotBlockTheChunkThatHasTheConnection() throws Exception {
        try (Store store = Store.lockH2(folder);
                ConfigurableApplicationContext context = JobApplication.start(NoJob.class, store)) {
            Database database = context.getBean(Database.class);
            JobRepository repository = context.getBean(JobRepository.class);
            HikariPoolMXBean pool =
                    database.dataSource().unwrap(HikariDataSource.class).getHikariPoolMXBean();
            JobParameters none = new JobParameters();
            JobExecution job = repository.createJobExecution(
                    repository.createJobInstance("job", none), none, new ExecutionContext());
            StepExecution empty = repository.createStepExecution("empty", job);
            StepExecution full = repository.createStepExecution("full", job);
            empty.getExecutionContext().putString("saved", "empty");
            full.getExecutionContext().putString("saved", "full");

            new TransactionTemplate(database.transactions())
                    .execute(status -> {
                        database.number("SELECT COUNT(*) FROM flight");
                        CompletableFuture<Void> other = CompletableFuture.runAsync(
                                () -> database.inTransaction(() -> repository.updateExecutionContext(empty)));
                        while (pool.getThreadsAwaitingConnection() == 0 && !other.isDone()) {
                            Thread.onSpinWait();
                        }
                        repository.updateExecutionContext(full);
                        return other;
                    })
                    .get();

            assertThat(List.of(empty, full))
                    .map(step -> repository
                            .getStepExecution(step.getId())
                            .getExecutionContext()
                            .getString("saved"))
                    .containsExactly("empty", "full");
        }
    }
}
