package dev.dragwatch.job;

import dev.dragwatch.history.store.Database;
import dev.dragwatch.history.store.Store;
import java.nio.CharBuffer;
import java.sql.Connection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.batch.core.repository.ExecutionContextSerializer;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.batch.autoconfigure.BatchTransactionManager;
import org.springframework.boot.batch.jdbc.autoconfigure.BatchJdbcAutoConfiguration;
import org.springframework.boot.flyway.autoconfigure.FlywayAutoConfiguration;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceTransactionManagerAutoConfiguration;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.datasource.JdbcTransactionObjectSupport;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;

/**
 * The Spring Boot application behind {@code run}, {@code reprocess} and {@code worker}. Boot supplies the data source,
 * Flyway, the transactions, the job repository and the operator. Its only properties are made here from job.yaml, so no
 * application.properties or SPRING_ variable can change a night.
 */
@SpringBootConfiguration(proxyBeanMethods = false)
@ImportAutoConfiguration({
    DataSourceAutoConfiguration.class,
    DataSourceTransactionManagerAutoConfiguration.class,
    FlywayAutoConfiguration.class,
    BatchJdbcAutoConfiguration.class
})
public class JobApplication {
    /** Starts the application with one more configuration. The inputs, each of a class of its own, become beans. */
    public static ConfigurableApplicationContext start(Class<?> configuration, Store store, Object... inputs) {
        Map<String, Object> properties = new HashMap<>(Map.of(
                "spring.datasource.url", store.pool().getProperty("jdbcUrl"),
                "spring.datasource.connection-fetch", "lazy",
                "spring.flyway.enabled", store.needsMigration(),
                "spring.batch.jdbc.initialize-schema", "never",
                // The run lock already keeps two starts apart.
                "spring.batch.jdbc.isolation-level-for-create", "read_committed"));
        store.pool().forEach((name, value) -> properties.put("spring.datasource.hikari." + name, value));
        // Users' folders and passwords may hold "${", which Boot would resolve in a String.
        properties.replaceAll((name, value) -> value instanceof String text ? CharBuffer.wrap(text) : value);
        ConfigurableEnvironment environment = new AbstractEnvironment() {};
        environment.getPropertySources().addFirst(new MapPropertySource("job.yaml", properties));

        SpringApplication application = new SpringApplication(JobApplication.class, configuration);
        application.setEnvironment(environment);
        // Boot's listeners are what reads property files.
        application.setListeners(List.of());
        application.setInitializers(List.<ApplicationContextInitializer<?>>of(context -> Stream.concat(
                        Stream.of(store), Stream.of(inputs))
                .forEach(input -> context.getBeanFactory()
                        .registerSingleton(input.getClass().getName(), input))));
        application.setBannerMode(Banner.Mode.OFF);
        application.setLogStartupInfo(false);
        // A signal ends the job as a kill does, which the next run knows how to take over from.
        application.setRegisterShutdownHook(false);
        return application.run();
    }

    @Bean
    ExecutionContextSerializer contexts() {
        return new JobContexts();
    }

    @Bean
    FlywayConfigurationCustomizer migrations(Store store) {
        return store::configure;
    }

    @Bean
    FlywayMigrationStrategy migration(Store store) {
        return store::migrate;
    }

    @Bean
    @DependsOnDatabaseInitialization
    Database database(Store store, DataSource source, PlatformTransactionManager transactions) {
        return new Database(store, source, transactions);
    }

    /**
     * The repository's transactions take their connection at once, also where they join a chunk that has written
     * nothing. It has locks of its own, and a thread that waited for H2's one connection inside those would block the
     * thread that holds it.
     */
    @Bean(defaultCandidate = false)
    @BatchTransactionManager
    PlatformTransactionManager repositoryTransactions(DataSource source) {
        return new JdbcTransactionManager(source) {
            @Override
            protected void prepareTransactionalConnection(Connection connection, TransactionDefinition definition) {
                DataSourceUtils.getTargetConnection(connection);
            }

            @Override
            protected boolean isExistingTransaction(Object transaction) {
                boolean joins = super.isExistingTransaction(transaction);
                if (joins) {
                    DataSourceUtils.getTargetConnection(((JdbcTransactionObjectSupport) transaction)
                            .getConnectionHolder()
                            .getConnection());
                }
                return joins;
            }
        };
    }
}
