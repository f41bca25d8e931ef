package dev.dragwatch.job;

import dev.dragwatch.history.FileOutcome;
import dev.dragwatch.history.PendingFile;
import dev.dragwatch.history.ResultWriter;
import dev.dragwatch.history.WorkList;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import java.nio.file.Files;
import java.util.function.Supplier;
import org.springframework.batch.core.configuration.annotation.StepScope;
import org.springframework.batch.core.listener.ItemWriteListener;
import org.springframework.batch.core.listener.StepExecutionListener;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import org.springframework.batch.infrastructure.item.ItemStreamReader;
import org.springframework.batch.infrastructure.item.support.ListItemReader;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;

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
    Step estimate(
            JobRepository repository,
            Database database,
            Supplier<Home> partitionHome,
            ItemStreamReader<PendingFile> waitingFiles,
            ItemProcessor<PendingFile, FileOutcome> fileProcessor,
            ItemWriteListener<FileOutcome> progress) {
        ResultWriter writer = new ResultWriter(database);
        return new StepBuilder(STEP, repository)
                .<PendingFile, FileOutcome>chunk(CHUNK)
                .transactionManager(database.transactions())
                .reader(waitingFiles)
                .processor(fileProcessor)
                .writer(chunk -> writer.store(chunk.getItems()))
                .listener(new StepExecutionListener() {
                    @Override
                    public void beforeStep(StepExecution partition) {
                        requireTheManagersInputs(partitionHome.get(), partition);
                    }
                })
                .listener(progress)
                .build();
    }

    @Bean
    @StepScope
    Supplier<Home> partitionHome(Homes homes) {
        return SingletonSupplier.of(homes::load);
    }

    /** A stream, so that it is made as the step opens, and no chunk holds a connection while it reads files. */
    @Bean
    @StepScope
    ItemStreamReader<PendingFile> waitingFiles(Database database, @Value("#{stepExecution}") StepExecution partition) {
        return new ListItemReader<>(
                new WorkList(database).waiting(keys(partition).range(), Integer.MAX_VALUE))::read;
    }

    @Bean
    @StepScope
    ItemProcessor<PendingFile, FileOutcome> fileProcessor(
            Supplier<Home> partitionHome, @Value("#{stepExecution}") StepExecution partition) {
        return new FileProcessor(partitionHome.get(), DatedTasklet.date(partition.getJobExecution()));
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

    private static WorkPartitioner.Keys keys(StepExecution partition) {
        return JobContexts.get(partition.getExecutionContext(), WorkPartitioner.Keys.class);
    }

    private static void requireTheManagersInputs(Home home, StepExecution partition) {
        if (!home.settingsId().equals(keys(partition).settingsId())) {
            throw new ConfigurationException(
                    "A worker's version or jobs-config differs from the manager's. Give them the same.");
        }
        if (!Files.isDirectory(home.inbox())) {
            throw new ConfigurationException("The inbox " + home.inbox() + " is missing. Mount it on every machine.");
        }
    }
}
