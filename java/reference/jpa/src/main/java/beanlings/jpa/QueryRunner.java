package beanlings.jpa;

import beanlings.jpa.shop.Book;
import jakarta.persistence.EntityManager;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.description.annotation.AnnotationDescription;
import net.bytebuddy.description.type.TypeDefinition;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.DynamicType.Builder.MethodDefinition.ParameterDefinition;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.data.domain.*;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.jpa.repository.support.JpaRepositoryFactoryBean;
import org.springframework.data.querydsl.EntityPathResolver;
import org.springframework.transaction.support.TransactionTemplate;

/** Makes a repository interface for each case, has Spring Data implement it, and calls its one method. */
final class QueryRunner {
    record Outcome(QueryCase method, String result, List<String> statements, String contents) {}

    private final ConfigurableApplicationContext context;
    private final Wire db;

    QueryRunner(ConfigurableApplicationContext context, Wire db) {
        this.context = context;
        this.db = db;
    }

    List<Outcome> run(List<QueryCase> cases) throws Exception {
        List<Outcome> outcomes = new ArrayList<>();
        for (QueryCase each : cases) {
            db.execute(Wire.SETUP);
            Wire.drain();
            String result = resultOf(each);
            var statements = Wire.drain().stream().filter(line -> line.matches("(?i)(select|update|delete) .*"));
            outcomes.add(new Outcome(each, result, statements.toList(), db.contents()));
        }
        return outcomes;
    }

    private String resultOf(QueryCase each) {
        Object[] args = each.args().stream().map(QueryRunner::argument).toArray();
        Class<?> type = declare(each, args);
        Object repository;
        try {
            repository = implement(type);
        } catch (RuntimeException e) {
            return "refused " + NestedExceptionUtils.getMostSpecificCause(e).getClass().getSimpleName();
        }
        Supplier<String> call = () -> {
            try {
                return describe(type.getDeclaredMethods()[0].invoke(repository, args));
            } catch (InvocationTargetException e) {
                throw (RuntimeException) e.getCause();
            } catch (IllegalAccessException e) {
                throw new AssertionError(e);
            }
        };
        try {
            if (each.flags().contains("bare")) return call.get();
            return context.getBean(TransactionTemplate.class).execute(status -> call.get());
        } catch (RuntimeException e) {
            return "threw " + e.getClass().getSimpleName();
        }
    }

    @SuppressWarnings({"rawtypes", "unchecked"}) // The interface does not exist until run time.
    private Object implement(Class<?> type) {
        JpaRepositoryFactoryBean factory = new JpaRepositoryFactoryBean(type);
        factory.setEntityManager(context.getBean(EntityManager.class));
        factory.setEntityPathResolver(context.getBeanProvider(EntityPathResolver.class));
        factory.setBeanFactory(context.getBeanFactory());
        factory.setBeanClassLoader(type.getClassLoader());
        factory.afterPropertiesSet();
        return factory.getObject();
    }

    private static Class<?> declare(QueryCase each, Object[] args) {
        ParameterDefinition<?> parameters = new ByteBuddy()
                .makeInterface(generic(JpaRepository.class, Book.class, Long.class))
                .name("beanlings.jpa.GeneratedRepository")
                .defineMethod(each.name(), returnType(each.returns()), Modifier.PUBLIC);
        for (int i = 0; i < args.length; i++) {
            parameters = parameters.withParameter(parameterType(args[i]), String.valueOf((char) ('a' + i)));
        }
        List<AnnotationDescription> annotations = new ArrayList<>();
        if (each.query() != null) {
            annotations.add(AnnotationDescription.Builder.ofType(Query.class)
                    .define("value", each.query())
                    .define("nativeQuery", each.flags().contains("native"))
                    .build());
        }
        if (each.flags().contains("modifying")) {
            annotations.add(AnnotationDescription.Builder.ofType(Modifying.class).build());
        }
        return parameters.withoutCode().annotateMethod(annotations).make().load(Book.class.getClassLoader()).getLoaded();
    }

    private static Class<?> parameterType(Object argument) {
        if (argument == null) return String.class;
        if (argument instanceof Pageable) return Pageable.class;
        return argument instanceof List ? List.class : argument.getClass();
    }

    private static TypeDefinition returnType(String name) {
        return switch (name) {
            case "List" -> generic(List.class, Book.class);
            case "Values" -> generic(List.class, Object.class);
            case "Optional" -> generic(Optional.class, Book.class);
            case "Page" -> generic(Page.class, Book.class);
            case "Slice" -> generic(Slice.class, Book.class);
            case "Book" -> generic(Book.class);
            case "Long" -> generic(Long.class);
            case "int" -> generic(int.class);
            case "boolean" -> generic(boolean.class);
            case "void" -> generic(void.class);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static TypeDefinition generic(Class<?> type, Class<?>... arguments) {
        if (arguments.length == 0) return TypeDescription.ForLoadedType.of(type);
        return TypeDescription.Generic.Builder.parameterizedType(type, arguments).build();
    }

    private static Object argument(Object given) {
        if (!(given instanceof QueryCase.Paging paging)) return given;
        Sort sort = Sort.by(paging.sort().stream()
                .map(order -> order.startsWith("-") ? Sort.Order.desc(order.substring(1)) : Sort.Order.asc(order))
                .toList());
        return paging.size() == 0 ? sort : PageRequest.of(paging.page(), paging.size(), sort);
    }

    private static String describe(Object result) {
        if (result instanceof Book book) return "#" + book.getId();
        if (result instanceof Optional<?> optional) return "Optional " + describe(optional.orElse(null));
        if (result instanceof Object[] row) return describe(Arrays.asList(row));
        if (result instanceof List<?> list) return list.stream().map(QueryRunner::describe).toList().toString();
        if (!(result instanceof Slice<?> slice)) return String.valueOf(result);
        String text = describe(slice.getContent()) + " next=" + slice.hasNext();
        if (!(slice instanceof Page<?> page)) return text;
        return text + " total=" + page.getTotalElements() + " pages=" + page.getTotalPages();
    }
}
