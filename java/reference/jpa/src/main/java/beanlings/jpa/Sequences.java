package beanlings.jpa;

import beanlings.jpa.shop.Book;
import beanlings.jpa.shop.BookRepository;
import beanlings.jpa.shop.Coupon;
import beanlings.jpa.shop.CouponRepository;
import jakarta.persistence.EntityManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.springframework.context.ApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.orm.jpa.support.OpenEntityManagerInViewInterceptor;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.context.request.ServletWebRequest;

/** Seeded programs over two variables that hold books. A program ends at its first exception. */
final class Sequences {
    private static final List<String> MODES =
            List.of("commit", "commit", "commit", "commit", "rollback", "readOnly", "none", "supports");
    private static final List<String> OPERATIONS = List.of("find", "find", "find", "new", "setPrice", "setPrice",
            "setPrice", "setAuthor", "save", "save", "saveAndFlush", "delete", "deleteById", "flush", "clear", "detach",
            "contains", "persist", "remove", "refresh", "byAuthor", "byAuthor", "count", "exists", "findAll",
            "findAllById", "raise", "raiseAndClear", "deleteByAuthor", "saveCoupon", "saveCoupon", "deleteCoupon",
            "countCoupons", "native");
    private static final List<String> AUTHORS = List.of("Austen", "Stoker", "Eliot");

    record Step(String op, int slot, int n) {}

    record Block(String mode, List<Step> steps) {}

    record Case(boolean openInView, List<Block> blocks, List<String> log, String contents) {}

    private final ApplicationContext context;
    private final Wire db;
    private final BookRepository books;
    private final CouponRepository coupons;
    private final EntityManager entityManager;
    private final Random random = new Random(8);
    private final Book[] slots = new Book[2];
    private final List<String> log = new ArrayList<>();

    Sequences(ApplicationContext context, Wire db) {
        this.context = context;
        this.db = db;
        books = context.getBean(BookRepository.class);
        coupons = context.getBean(CouponRepository.class);
        entityManager = context.getBean(EntityManager.class);
    }

    List<Case> record() throws SQLException {
        List<Case> cases = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            List<Block> blocks = new ArrayList<>();
            for (int left = 1 + random.nextInt(3); left > 0; left--) blocks.add(someBlock());
            cases.add(run(i % 3 == 0, blocks));
        }
        return cases;
    }

    private Block someBlock() {
        List<Step> steps = new ArrayList<>();
        for (int left = 2 + random.nextInt(6); left > 0; left--) {
            String op = OPERATIONS.get(random.nextInt(OPERATIONS.size()));
            steps.add(new Step(op, random.nextInt(2), random.nextInt(3)));
        }
        return new Block(MODES.get(random.nextInt(MODES.size())), steps);
    }

    private Case run(boolean openInView, List<Block> blocks) throws SQLException {
        db.execute(Wire.SETUP);
        log.clear();
        var interceptor = context.getBean(OpenEntityManagerInViewInterceptor.class);
        var request = new ServletWebRequest(new MockHttpServletRequest());
        if (openInView) interceptor.preHandle(request);
        slots[0] = books.findById(1L).orElseThrow();
        slots[1] = books.findById(2L).orElseThrow();
        Wire.drain();
        try {
            blocks.forEach(this::run);
        } catch (RuntimeException e) {
            log.addAll(Wire.drain());
            log.add("! " + e.getClass().getSimpleName());
        }
        if (openInView) interceptor.afterCompletion(request, null);
        log.addAll(Wire.drain());
        return new Case(openInView, blocks, List.copyOf(log), db.contents());
    }

    private void run(Block block) {
        if (block.mode.equals("none")) {
            block.steps.forEach(this::run);
            return;
        }
        var template = new TransactionTemplate(context.getBean(PlatformTransactionManager.class));
        template.setReadOnly(block.mode.equals("readOnly"));
        if (block.mode.equals("supports")) template.setPropagationBehavior(TransactionDefinition.PROPAGATION_SUPPORTS);
        template.executeWithoutResult(status -> {
            block.steps.forEach(this::run);
            if (block.mode.equals("rollback")) status.setRollbackOnly();
        });
    }

    private void run(Step step) {
        Object result = perform(step);
        log.addAll(Wire.drain());
        log.add("= " + step.op + " " + result + " " + Arrays.toString(slots) + " " + (slots[0] == slots[1]));
    }

    private Object perform(Step step) {
        Book book = slots[step.slot];
        long id = step.n + 1;
        String author = AUTHORS.get(step.n);
        String code = "ABC".substring(step.n, step.n + 1);
        switch (step.op) {
            case "find" -> slots[step.slot] = books.findById(id).orElse(book);
            case "new" -> slots[step.slot] = new Book("New" + step.n, author, 100);
            case "setPrice" -> book.setPrice(500 + 200 * step.n);
            case "setAuthor" -> book.setAuthor(author);
            case "save" -> slots[step.slot] = books.save(book);
            case "saveAndFlush" -> slots[step.slot] = books.saveAndFlush(book);
            case "delete" -> books.delete(book);
            case "deleteById" -> books.deleteById(id);
            case "flush" -> books.flush();
            case "clear" -> entityManager.clear();
            case "detach" -> entityManager.detach(book);
            case "persist" -> entityManager.persist(book);
            case "remove" -> entityManager.remove(book);
            case "refresh" -> entityManager.refresh(book);
            case "deleteCoupon" -> coupons.deleteById(code);
            default -> {
                return ask(step, book, id, author, code);
            }
        }
        return null;
    }

    private Object ask(Step step, Book book, long id, String author, String code) {
        return switch (step.op) {
            case "contains" -> entityManager.contains(book);
            case "byAuthor" -> books.findByAuthorOrderByPriceDesc(author);
            case "count" -> books.count();
            case "exists" -> books.existsById(id);
            case "findAll" -> books.findAll().size();
            case "findAllById" -> books.findAllById(List.of(id, 9L));
            case "raise" -> books.raiseByOne(author);
            case "raiseAndClear" -> books.raisePrices(author, 10);
            case "deleteByAuthor" -> books.deleteByAuthor(author);
            case "saveCoupon" -> coupons.save(new Coupon(code, 5 + step.slot));
            case "countCoupons" -> coupons.count();
            case "native" -> books.countCouponsNatively();
            default -> throw new IllegalArgumentException(step.op);
        };
    }
}
