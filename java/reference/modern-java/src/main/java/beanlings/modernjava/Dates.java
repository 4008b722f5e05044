package beanlings.modernjava;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;

/** Arithmetic, formatting and parsing at the awkward moments: month ends, leap days, noon and midnight. */
final class Dates {
    private static final List<String> MOMENTS = List.of(
            "2024-01-31T00:00", "2024-02-29T12:00", "2025-01-31T23:59:59", "2025-03-09T15:07:03", "2025-12-30T09:30");
    private static final List<String> PATTERNS = List.of(
            "yyyy-MM-dd HH:mm:ss", "dd.MM.yyyy HH:mm", "dd.mm.yyyy hh:MM", "d/M/yy H:m", "yyyy'年'MM'月'dd'日'",
            "uuuu-MM-dd", "yyyy-MM-DDD");
    private static final List<String> TEXTS = List.of(
            "09.03.2025 15:07", "9.3.2025 15:07", "31.02.2025 10:00", "32.01.2025 10:00", "09.03.2025", "09.03.2025 24:00");

    record Case(String operation, String subject, String argument, String result) {}

    static List<Case> record() {
        List<Case> cases = new ArrayList<>();
        for (String moment : MOMENTS) {
            for (String pattern : PATTERNS) {
                cases.add(run("format", moment, pattern));
            }
            for (String operation : List.of("plusDays", "plusMonths", "plusYears", "monthByMonth", "endOfMonth")) {
                for (String amount : List.of("-1", "1", "2", "14")) {
                    cases.add(run(operation, moment, amount));
                }
            }
            for (String other : MOMENTS) {
                for (String operation : List.of("days", "calendarDays", "hours")) {
                    cases.add(run(operation, moment, other));
                }
            }
        }
        for (String text : TEXTS) {
            for (String pattern : List.of("dd.MM.yyyy HH:mm", "d.M.yyyy H:mm", "dd.MM.yyyy hh:mm", "dd.MM.yyyy")) {
                cases.add(run("parse", text, pattern));
            }
        }
        return cases;
    }

    private static Case run(String operation, String subject, String argument) {
        return new Case(operation, subject, argument, Outcome.of(() -> operation.equals("parse")
                ? LocalDateTime.parse(subject, DateTimeFormatter.ofPattern(argument))
                : compute(operation, LocalDateTime.parse(subject), argument)));
    }

    private static Object compute(String operation, LocalDateTime moment, String argument) {
        return switch (operation) {
            case "format" -> moment.format(DateTimeFormatter.ofPattern(argument));
            case "plusDays" -> moment.plusDays(Long.parseLong(argument));
            case "plusMonths" -> moment.plusMonths(Long.parseLong(argument));
            case "plusYears" -> moment.plusYears(Long.parseLong(argument));
            case "monthByMonth" -> moment.plusMonths(1).plusMonths(Long.parseLong(argument));
            case "endOfMonth" -> moment.plusMonths(Long.parseLong(argument)).with(TemporalAdjusters.lastDayOfMonth());
            case "days" -> ChronoUnit.DAYS.between(moment, LocalDateTime.parse(argument));
            case "calendarDays" -> ChronoUnit.DAYS.between(moment.toLocalDate(), LocalDateTime.parse(argument).toLocalDate());
            default -> Duration.between(moment, LocalDateTime.parse(argument)).toHours();
        };
    }
}
