package dev.dragwatch.job;

import dev.dragwatch.history.store.Database;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.configuration.support.MapJobRegistry;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.annotation.Isolation;

/**
 * Spring Batch's JDBC job repository and operator, on the home's database. They are wired by hand: an application context
 * would add a quarter to an empty night, and let a stray application.properties or SPRING_ variable change the job.
 */
public record Batch(JobRepository repository, JobOperator operator) {
    public static Batch on(Database database) {
        JdbcJobRepositoryFactoryBean factory = new JdbcJobRepositoryFactoryBean();
        factory.setDataSource(database.dataSource());
        factory.setTransactionManager(new Connected(database));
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

    /**
     * Transactions that take their connection at once. The repository has locks of its own, and a thread that waited for
     * H2's one connection inside those would block the thread that holds it.
     */
    private record Connected(Database database) implements PlatformTransactionManager {
        @Override
        public TransactionStatus getTransaction(@Nullable TransactionDefinition definition) {
            TransactionStatus status = database.transactions().getTransaction(definition);
            try {
                DataSourceUtils.getTargetConnection(DataSourceUtils.getConnection(database.dataSource()));
            } catch (RuntimeException e) {
                rollback(status);
                throw e;
            }
            return status;
        }

        @Override
        public void commit(TransactionStatus status) {
            database.transactions().commit(status);
        }

        @Override
        public void rollback(TransactionStatus status) {
            database.transactions().rollback(status);
        }
    }
}
