package dev.dragwatch.job.reading;

import dev.dragwatch.history.FileOutcome;
import dev.dragwatch.history.PendingFile;
import dev.dragwatch.history.ResultWriter;
import dev.dragwatch.history.WorkList;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import org.springframework.batch.core.listener.ItemWriteListener;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * The chunked step that reads, estimates and stores one range of the work list, on a thread of the run or on a worker. It keeps
 * no position of its own: the work list says what is still to do, whoever began the range.
 */
@Configuration(proxyBeanMethods = false)
public class EstimateConfiguration {
    public static final String STEP = "estimate";
    private static final int CHUNK = 50;

    /** Gives each partition its settings. */
    public interface Homes {
        Home load();
    }

    @Bean
    Step estimate(JobRepository repository, Database database, Homes homes, ItemWriteListener<FileOutcome> progress) {
        PartitionFiles files = new PartitionFiles(homes, new WorkList(database));
        ResultWriter writer = new ResultWriter(database);
        return new StepBuilder(STEP, repository)
                .<PendingFile, FileOutcome>chunk(CHUNK)
                .transactionManager(database.transactions())
                .reader(files::next)
                .processor(files::process)
                .writer(chunk -> writer.store(chunk.getItems()))
                .listener(files)
                .listener(progress)
                .build();
    }

    public static boolean isPartition(StepExecution step) {
        return step.getStepName().startsWith(STEP + ":");
    }

    /** Why a partition failed, as the repository has it; or blank. */
    public static String failureOf(StepExecution partition) {
        return partition
                .getExitStatus()
                .getExitDescription()
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("^dev\\.dragwatch\\.\\S+: ", "");
    }
}
