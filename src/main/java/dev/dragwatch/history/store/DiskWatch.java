package dev.dragwatch.history.store;

import com.zaxxer.hikari.SQLExceptionOverride;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;

/** Keeps the first failure of H2's disk. H2 closes then, and later statements may say no more than that it is closed. */
final class DiskWatch implements SQLExceptionOverride {
    private volatile @Nullable SQLException first;

    @java.lang.Override
    public SQLExceptionOverride.Override adjudicate(SQLException failure) {
        if (first == null && NestedExceptionUtils.getRootCause(failure) instanceof IOException) {
            first = failure;
        }
        return SQLExceptionOverride.Override.CONTINUE_EVICT;
    }

    Optional<SQLException> failure() {
        return Optional.ofNullable(first);
    }
}
