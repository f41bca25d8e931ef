package dev.dragwatch.job.mail;

import dev.dragwatch.home.JobSettings;
import dev.dragwatch.home.NotifySettings;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.text.Numbers;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
                Optional<Failure> failure = sendInTime(date, news, report);
                if (failure.isEmpty() || failure.get().reachedSome()) {
                    outbox.allSent();
                }
                return failure.map(why -> why.reachedSome()
                        ? "The e-mail reached the others, but " + why.cause() + ". Check notify.to in job.yaml."
                        : "The e-mail could not be sent through "
                                + settings.notify_().host() + ": " + why.cause()
                                + ". Check notify in job.yaml. Its news goes out with the next run.");
            }
            return Optional.empty();
        } catch (IOException | UncheckedIOException unwritable) {
            // As on a full disk, which is the very failure to tell of.
            Optional<Failure> failure = report == null ? sendInTime(date, standing, null) : Optional.empty();
            return Optional.of("The record of e-mails in " + folder + " cannot be kept (" + unwritable.getMessage()
                    + "). Check its permissions and the disk."
                    + failure.map(why -> " The e-mail failed too: " + why.cause() + ".")
                            .orElse(""));
        }
    }

    private record Failure(String cause, boolean reachedSome) {}

    /** The socket's own timeouts would let a server that answers slowly take any time. */
    private Optional<Failure> sendInTime(LocalDate date, List<Bulletin> news, @Nullable Path report) {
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
            String why = String.valueOf(
                            NestedExceptionUtils.getMostSpecificCause(cause).getMessage())
                    .strip();
            if (cause instanceof SendFailedException partly
                    && partly.getValidSentAddresses() != null
                    && partly.getValidSentAddresses().length > 0) {
                List<String> reached = Stream.of(partly.getValidSentAddresses())
                        .map(Object::toString)
                        .toList();
                return Optional.of(new Failure(
                        "the server refused "
                                + String.join(
                                        ", ",
                                        settings.notify_().to().stream()
                                                .filter(to -> !reached.contains(to))
                                                .toList())
                                + ": " + why,
                        true));
            }
            return Optional.of(new Failure(why, false));
        } catch (TimeoutException silent) {
            return Optional.of(
                    new Failure("no answer within " + settings.notify_().timeoutS() + " s", false));
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return Optional.of(new Failure("the run was interrupted", false));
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
        boolean starttls = notify.security() == NotifySettings.Security.STARTTLS;
        BiConsumer<String, Object> set =
                (name, value) -> sender.getJavaMailProperties().setProperty("mail.smtp." + name, value.toString());
        set.accept("connectiontimeout", millis);
        set.accept("timeout", millis);
        set.accept("auth", notify.user() != null);
        set.accept("starttls.enable", starttls);
        set.accept("starttls.required", starttls);
        set.accept("ssl.enable", notify.security() == NotifySettings.Security.TLS);
        set.accept("ssl.checkserveridentity", true);
        set.accept("localhost", notify.greeting());
        // One unknown address must not stop the others' mail.
        set.accept("sendpartial", true);
        // The server has taken the mail before it is told QUIT, so a slow answer to that is no failure.
        set.accept("quitwait", false);
        sender.getJavaMailProperties().setProperty("mail.from", notify.from());
        return sender;
    }
}
