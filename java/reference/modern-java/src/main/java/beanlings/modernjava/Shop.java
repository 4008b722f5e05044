package beanlings.modernjava;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.*;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The Java that the chapter's lessons and debriefs show, and the claims about it that the kit cannot replay. */
final class Shop {
    record Order(int id, String customer, int total, boolean paid, boolean member, boolean abroad, List<String> skus) {}

    record Coupon(int percent, boolean active) {}

    record User(String email, boolean verified) {}

    interface Carts {
        Optional<Integer> findByCustomer(String customer);

        int create(String customer);
    }

    Carts carts;
    Map<String, Coupon> coupons = Map.of();
    Map<String, User> users = Map.of();

    static Map<String, String> record() {
        Map<String, String> claims = new LinkedHashMap<>();
        LocalDate day = LocalDate.of(2025, 12, 30);
        claims.put("YYYY-MM-dd on 2025-12-30", day.format(DateTimeFormatter.ofPattern("YYYY-MM-dd")));
        claims.put("Arrays.asList(new int[] {1, 2}).size()", String.valueOf(Arrays.asList(new int[] {1, 2}).size()));
        claims.put("peek before count", Outcome.of(() -> {
            List<Integer> seen = new ArrayList<>();
            Stream.of(1, 2).peek(seen::add).count();
            return seen;
        }));
        claims.put("adding to the source during forEach", Outcome.of(() -> {
            List<Integer> list = new ArrayList<>(List.of(1, 2));
            list.stream().forEach(list::add);
            return list;
        }));
        return claims;
    }

    Optional<User> findUser(String name) {
        return Optional.ofNullable(users.get(name));
    }

    Optional<Coupon> findCoupon(String code) {
        return Optional.ofNullable(coupons.get(code));
    }

    // #region contact
    String contactFor(String name) {
        return findUser(name)
            .filter(User::verified)
            .map(User::email)
            .orElse("support@example.com");
    }
    // #endregion

    // #region carts
    int cartFor(String customer) {
        return carts.findByCustomer(customer)
            .orElseGet(() -> carts.create(customer));
    }

    int discountFor(String code) {
        return findCoupon(code)
            .filter(Coupon::active)
            .map(Coupon::percent)
            .orElse(0);
    }
    // #endregion

    // #region lambdas
    Predicate<Order> isLarge = order -> order.total() >= 5000;
    Predicate<Order> isMember = Order::member; // order -> order.member()
    // #endregion
    Predicate<Order> isAbroad = Order::abroad;
    Function<Integer, Integer> voucher = price -> Math.max(0, price - 500);
    Function<Integer, Integer> tax = price -> price * 6 / 5;

    // #region promotions
    Predicate<Order> shipsFree =
        isMember.or(isLarge).and(isAbroad.negate());

    Function<Integer, Integer> finalPrice = voucher.andThen(tax);

    Comparator<Order> packingOrder =
        comparing(Order::total).reversed().thenComparing(Order::id);

    static <T> Predicate<T> allOf(List<Predicate<T>> rules) {
        return rules.stream().reduce(any -> true, Predicate::and);
    }
    // #endregion

    // #region customers
    List<String> payingCustomers(List<Order> orders) {
        return orders.stream()
            .filter(Order::paid)
            .map(Order::customer)
            .distinct()
            .toList();
    }
    // #endregion

    // #region report
    List<String> productsSold(List<Order> orders) {
        return orders.stream().filter(Order::paid)
            .flatMap(order -> order.skus().stream())
            .distinct().sorted().toList();
    }

    Map<String, Integer> revenueByCustomer(List<Order> orders) {
        return orders.stream().filter(Order::paid)
            .collect(groupingBy(Order::customer, summingInt(Order::total)));
    }

    Map<String, Integer> latestOrderIds(List<Order> orders) {
        return orders.stream()
            .collect(toMap(Order::customer, Order::id, Math::max));
    }
    // #endregion

    // #region mailing
    List<String> copiesTo(String[] staff, String owner) {
        List<String> all = new ArrayList<>(Arrays.asList(staff));
        all.add(owner);
        return all;
    }

    String header(Stream<String> subscribers) {
        List<String> valid = subscribers.filter(a -> a.contains("@")).toList();
        return valid.size() + " to " + String.join(", ", valid);
    }
    // #endregion

    // #region time
    LocalDateTime placed = LocalDateTime.of(2025, 3, 9, 15, 7);
    LocalDateTime ships = placed.plusHours(36); // placed is unchanged
    String text = ships.format(DateTimeFormatter.ofPattern("yyyy-MM-dd"));
    // #endregion

    // #region invoices
    static final DateTimeFormatter STAMP =
        DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm");

    LocalDateTime renewal(LocalDateTime start, int number) {
        return start.plusMonths(number);
    }

    long daysOverdue(LocalDateTime due, LocalDateTime now) {
        return Math.max(0,
            ChronoUnit.DAYS.between(due.toLocalDate(), now.toLocalDate()));
    }
    // #endregion
}
