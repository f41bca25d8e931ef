package dev.dragwatch.job;

import dev.dragwatch.history.Database;
import org.springframework.batch.core.configuration.support.MapJobRegistry;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.transaction.annotation.Isolation;

/**
 * Spring Batch's JDBC job repository and operator, on the home's database. They are wired by hand: an application context
 * would add a quarter to an empty night, and let a stray application.properties or SPRING_ variable change the job.
 */
record Batch(JobRepository repository, JobOperator operator) {
    static Batch on(Database database) {
        JdbcJobRepositoryFactoryBean factory = new JdbcJobRepositoryFactoryBean();
        factory.setDataSource(database.dataSource());
        factory.setTransactionManager(database.transactions());
        // The run lock already keeps two starts apart.
        factory.setIsolationLevelForCreateEnum(Isolation.READ_COMMITTED);
        try {
            factory.afterPropertiesSet();
            JobRepository repository = factory.getObject();
            TaskExecutorJobOperator operator = new TaskExecutorJobOperator();
            operator.setJobRepository(repository);
            operator.setJobRegistry(new MapJobRegistry());
            operator.afterPropertiesSet();
            return new Batch(repository, operator);
        } catch (Exception e) {
            throw new JobFailedException("The job repository cannot be opened", e);
        }
    }
}
