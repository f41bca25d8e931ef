package dev.dragwatch.lab.benchmark;

import java.nio.file.Path;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.transaction.PlatformTransactionManager;

/** The limit for an empty night: a Spring Boot job of one step that does nothing, with its repository in an H2 file. */
@EnableAutoConfiguration
final class BareBatchJob {
    /** Takes the database's path. */
    public static void main(String[] arguments) {
        System.exit(SpringApplication.exit(SpringApplication.run(
                BareBatchJob.class,
                "--spring.main.banner-mode=off",
                "--spring.flyway.enabled=false",
                "--spring.batch.jdbc.initialize-schema=always",
                "--spring.datasource.url=jdbc:h2:file:" + Path.of(arguments[0]).toAbsolutePath(),
                "start=" + System.nanoTime())));
    }

    @Bean
    Job nothing(JobRepository repository, PlatformTransactionManager transactions) {
        return new JobBuilder("nothing", repository)
                .start(new StepBuilder("nothing", repository)
                        .tasklet((contribution, context) -> RepeatStatus.FINISHED, transactions)
                        .build())
                .build();
    }
}
