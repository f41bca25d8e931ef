package dev.dragwatch.job.mail;

import dev.dragwatch.home.JobSettings;
import dev.dragwatch.home.NotifySettings;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.text.Numbers;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.mail.MailSendException;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.mail.javamail.MimeMessageHelper;

/** Sends one e-mail with all the news that has not been sent. Nothing that goes wrong here fails a run. */
public record Notifier(Path root, JobSettings settings) {
    /**
     * Gives a warning if the news could not go out. It then waits for the next run.
     *
     * @param report to attach; null after a run that failed
     */
    public Optional<String> tell(LocalDate date, List<Bulletin> standing, @Nullable Path report) {
        if (!settings.notify_().isOn()) {
            return Optional.empty();
        }
        Path folder = root.resolve(settings.folders().database());
        try (FileChannel lock = FileChannel.open(
                Files.createDirectories(folder).resolve("outbox.lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            lock.lock();
            Outbox outbox = new Outbox(folder.resolve("outbox.csv"));
            List<Bulletin> news = outbox.add(date, standing);
            if (!news.isEmpty()) {
                Optional<String> failure = sendInTime(date, news, report);
                if (failure.isPresent()) {
                    return failure.map(why -> "The e-mail could not be sent through "
                            + settings.notify_().host() + ": " + why
                            + ". Check notify in job.yaml. Its news goes out with the next run.");
                }
                outbox.allSent();
            }
            return Optional.empty();
        } catch (IOException | UncheckedIOException unwritable) {
            // As on a full disk, which is the very failure to tell of.
            Optional<String> failure = report == null ? sendInTime(date, standing, null) : Optional.empty();
            return Optional.of("The record of e-mails in " + folder + " cannot be kept (" + unwritable.getMessage()
                    + "). Check its permissions and the disk."
                    + failure.map(why -> " The e-mail failed too: " + why + ".").orElse(""));
        }
    }

    /** Gives the cause of a failure. The socket's own timeouts would let a server that answers slowly take any time. */
    private Optional<String> sendInTime(LocalDate date, List<Bulletin> news, @Nullable Path report) {
        FutureTask<Boolean> sending = new FutureTask<>(() -> {
            send(date, news, report);
            return true;
        });
        Thread thread = new Thread(sending, "mail");
        thread.setDaemon(true);
        thread.start();
        try {
            sending.get(settings.notify_().timeoutS(), TimeUnit.SECONDS);
            return Optional.empty();
        } catch (ExecutionException refused) {
            Throwable cause =
                    refused.getCause() instanceof MailSendException each && each.getMessageExceptions().length > 0
                            ? each.getMessageExceptions()[0]
                            : refused;
            return Optional.of(String.valueOf(
                            NestedExceptionUtils.getMostSpecificCause(cause).getMessage())
                    .strip());
        } catch (TimeoutException silent) {
            return Optional.of("no answer within " + settings.notify_().timeoutS() + " s");
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return Optional.of("the run was interrupted");
        }
    }

    /** The headers hold only checked addresses, a date and a count, so no user's text can get into them. */
    private void send(LocalDate date, List<Bulletin> news, @Nullable Path report) throws MessagingException {
        NotifySettings notify = settings.notify_();
        JavaMailSenderImpl sender = sender(notify);
        boolean attached = report != null && Files.isRegularFile(report);
        MimeMessageHelper message =
                new MimeMessageHelper(sender.createMimeMessage(), attached, StandardCharsets.UTF_8.name());
        message.setFrom(Objects.requireNonNull(notify.from()));
        message.setTo(notify.to().toArray(String[]::new));
        message.setSubject("DragWatch " + date + ": "
                + (report == null ? "the run failed" : Numbers.count(news.size(), "new item")));
        message.setText(news.stream().map(each -> "- " + each.text() + "\n\n").collect(Collectors.joining())
                + (attached ? "The fleet report is attached.\n" : "") + Phrases.ADVISORY + "\n");
        if (report != null && attached) {
            message.addAttachment("fleet.pdf", report.toFile());
        }
        sender.send(message.getMimeMessage());
    }

    private static JavaMailSenderImpl sender(NotifySettings notify) {
        JavaMailSenderImpl sender = new JavaMailSenderImpl();
        sender.setHost(notify.host());
        sender.setPort(notify.port());
        if (notify.user() != null) {
            sender.setUsername(notify.user());
            sender.setPassword(Optional.ofNullable(System.getenv(NotifySettings.PASSWORD_VARIABLE))
                    .orElseThrow(() -> new IllegalStateException(
                            "the environment variable " + NotifySettings.PASSWORD_VARIABLE + " is not set")));
        }
        String millis = String.valueOf(1000 * notify.timeoutS());
        String starttls = String.valueOf(notify.security() == NotifySettings.Security.STARTTLS);
        Map.of(
                        "connectiontimeout",
                        millis,
                        "timeout",
                        millis,
                        "auth",
                        String.valueOf(notify.user() != null),
                        "starttls.enable",
                        starttls,
                        "starttls.required",
                        starttls,
                        "ssl.enable",
                        String.valueOf(notify.security() == NotifySettings.Security.TLS),
                        "ssl.checkserveridentity",
                        "true",
                        // Otherwise the machine's own name is looked up, which waits for a name server.
                        "localhost",
                        "dragwatch")
                .forEach((name, value) -> sender.getJavaMailProperties().setProperty("mail.smtp." + name, value));
        sender.getJavaMailProperties().setProperty("mail.from", notify.from());
        return sender;
    }
}
