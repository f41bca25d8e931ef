package dev.dragwatch.home;

import dev.dragwatch.input.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who is sent an e-mail when something is new, and through which server.
 *
 * @param to nobody turns it off
 * @param user null for a server that asks for no password
 * @param timeoutS for the whole sending
 * @param ownName the full host name with which this machine greets the server
 */
public record NotifySettings(
        List<String> to,
        @Nullable String from,
        @Nullable String host,
        int port,
        Security security,
        @Nullable String user,
        int timeoutS,
        @Nullable String ownName) {
    public static final NotifySettings DEFAULTS =
            new NotifySettings(List.of(), null, null, 587, Security.STARTTLS, null, 30, null);
    public static final String PASSWORD_VARIABLE = "DRAGWATCH_MAIL_PASSWORD";

    private static final String ADDRESS = "[\\w.!#$%&'*+/=?^`{|}~-]+@[A-Za-z0-9.-]+";

    /** How the connection is encrypted. */
    public enum Security {
        /** After it has been opened. A server that cannot do that is refused. */
        STARTTLS,
        /** From the start, as on port 465. */
        TLS,
        NONE
    }

    public NotifySettings {
        to = List.copyOf(to);
        Require.that(
                to.stream().allMatch(address -> address.matches(ADDRESS)),
                "to must be a list of plain addresses, such as [planning@example.com, fuel@example.com]");
        Require.that(
                from == null ? to.isEmpty() : from.matches(ADDRESS),
                "from must be a plain address, such as dragwatch@example.com");
        Require.that(
                host == null ? to.isEmpty() : host.matches("[A-Za-z0-9.:-]+"),
                "host must name the mail server, such as smtp.example.com");
        Require.that(host == null || !to.isEmpty(), "to must name someone, or host must be blank");
        Require.that(
                ownName == null || ownName.matches("[A-Za-z0-9.-]+"),
                "own-name must be a host name, such as dragwatch.example.com");
        Require.between("port", port, 1, 65_535);
        Require.between("timeout-s", timeoutS, 1, 600);
        Require.that(
                user == null
                        || security != Security.NONE
                        || String.valueOf(host).matches("(?i)localhost|127(\\.\\d{1,3}){3}|::1"),
                "security must not be none where there is a user, since the password would cross the network as it is");
    }

    /** RFC 5321 asks for a full host name or an address. The machine's own name would wait for a name server, so the sender's domain stands in for it. */
    public String greeting() {
        String domain = String.valueOf(from).replaceFirst(".*@", "");
        return ownName != null ? ownName : domain.contains(".") ? domain : "[127.0.0.1]";
    }

    public boolean isOn() {
        return !to.isEmpty();
    }
}
