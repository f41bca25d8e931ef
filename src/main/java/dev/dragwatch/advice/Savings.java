package dev.dragwatch.advice;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.tail.TailPerformance;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The fuel of one month's flights that verified work saved, and that open findings cost.
 */
public record Savings(YearMonth month, double savedKg, double openKg) {
    public Savings times(double factor) {
        return new Savings(month, factor * savedKg, factor * openKg);
    }

    public Savings plus(Savings other) {
        return new Savings(month, savedKg + other.savedKg, openKg + other.openKg);
    }

    /** Keeps one tail's months. A finding is known only some days after its onset, and a repair after its verifying, so each is booked back to its own first day. */
    public static final class Ledger {
        /** Nothing is booked further back than this. */
        private static final int KEPT_DAYS = 200;
        /** By then a check would have found the fault anyway. */
        private static final int SAVING_DAYS = 365;

        /** A finding's account: the last day that is booked, and once it is verified, what it saves and until when. */
        private record Account(String id, long booked, double saving, long until) {
            Account record(Codec codec) {
                return new Account(codec.text(id), codec.whole(booked), codec.number(saving), codec.whole(until));
            }
        }

        private final List<Account> accounts = new ArrayList<>();
        private final List<Savings> months = new ArrayList<>();
        /** The fuel of each of the latest days, at that day modulo their number. */
        private float[] fuel = new float[KEPT_DAYS];

        private long lastDay;

        /** Oldest first, and only those with flights. */
        public List<Savings> months() {
            return List.copyOf(months);
        }

        /** After the findings have been reviewed, on a day with flights. */
        public void flown(LocalDate date, double fuelKg, double perDrag, Findings findings, TailPerformance tail) {
            long day = date.toEpochDay();
            for (long idle = Math.max(lastDay + 1, day - KEPT_DAYS); idle < day; idle++) {
                fuel[Math.floorMod(idle, KEPT_DAYS)] = 0;
            }
            fuel[Math.floorMod(day, KEPT_DAYS)] = (float) fuelKg;
            lastDay = day;
            add(new Savings(YearMonth.from(date), 0, 0));
            findings.shown().stream()
                    .filter(finding -> finding.subject.costsFuel())
                    .forEach(finding -> follow(finding, tail, perDrag));
            accounts.replaceAll(account -> account.saving == 0
                    ? account
                    : book(account, Math.min(day, account.until), StrictMath.expm1(account.saving), 0));
            Set<String> shown =
                    findings.shown().stream().map(finding -> finding.id("")).collect(Collectors.toSet());
            accounts.removeIf(account -> account.until < day && !shown.contains(account.id));
        }

        public void record(Codec codec) {
            codec.list(accounts, () -> new Account("", 0, 0, 0), account -> account.record(codec));
            codec.list(
                    months,
                    () -> new Savings(YearMonth.of(1970, 1), 0, 0),
                    each -> new Savings(
                            YearMonth.from(codec.date(each.month.atDay(1))),
                            codec.number(each.savedKg),
                            codec.number(each.openKg)));
            fuel = codec.vector(fuel);
            lastDay = codec.whole(lastDay);
        }

        /** While work is being verified, its days wait to be booked one way or the other. */
        private void follow(Finding finding, TailPerformance tail, double perDrag) {
            double size = finding.subject.onAllPhases(
                    Math.max(0, Objects.requireNonNull(finding.change).value()), perDrag);
            String id = finding.id("");
            Account account = accounts.stream()
                    .filter(each -> each.id.equals(id))
                    .findFirst()
                    .orElse(null);
            accounts.remove(account);
            if (account == null) {
                // A drift has cost half of its present size on average.
                account = book(
                        new Account(id, finding.first().onset().toEpochDay() - 1, 0, 0),
                        lastDay - 1,
                        0,
                        -StrictMath.expm1(-size) / (finding.pattern == ChangePattern.DRIFT ? 2 : 1));
            }
            MaintenanceEvent work = finding.work;
            if (finding.status == Recommendation.Status.VERIFIED && work != null) {
                // Work that was done together has one recovery, of which each finding can claim only its own size.
                Measure recovery = finding.recovery(tail);
                long done = work.date().toEpochDay();
                account = book(account, done, 0, -StrictMath.expm1(-size));
                account = new Account(
                        id,
                        account.booked,
                        Math.max(
                                0,
                                recovery == null
                                        ? size
                                        : Math.min(size, finding.subject.onAllPhases(recovery.value(), perDrag))),
                        done + SAVING_DAYS);
            } else if (finding.status != Recommendation.Status.VERIFYING) {
                account = book(
                        account,
                        lastDay,
                        0,
                        finding.status == Recommendation.Status.OPEN || finding.stillBurning
                                ? -StrictMath.expm1(-size)
                                : 0);
            }
            accounts.add(account);
        }

        /** Books these shares of each day's fuel, up to a day. */
        private Account book(Account account, long upTo, double saved, double open) {
            for (long day = Math.max(account.booked, lastDay - KEPT_DAYS) + 1; day <= Math.min(upTo, lastDay); day++) {
                double kg = fuel[Math.floorMod(day, KEPT_DAYS)];
                if (kg > 0) {
                    add(new Savings(YearMonth.from(LocalDate.ofEpochDay(day)), saved * kg, open * kg));
                }
            }
            return new Account(
                    account.id, Math.max(account.booked, Math.min(upTo, lastDay)), account.saving, account.until);
        }

        private void add(Savings more) {
            for (int i = months.size() - 1; i >= 0; i--) {
                if (months.get(i).month.equals(more.month)) {
                    months.set(i, months.get(i).plus(more));
                    return;
                }
            }
            months.add(more);
        }
    }
}
