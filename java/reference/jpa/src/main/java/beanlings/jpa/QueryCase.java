package beanlings.jpa;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
import java.util.List;

/**
 * One method of a repository, and one call of it. Its parameters are named a, b, c and so on.
 *
 * @param flags any of "modifying", "native", and "bare" for a call outside a transaction
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record QueryCase(String name, String query, String flags, String returns, List<Object> args) {
    /** Stands for a PageRequest, or with a size of 0 for a Sort. An order is "price" or "-price". */
    record Paging(int page, int size, List<String> sort) {}

    static QueryCase derived(String name, String returns, Object... args) {
        return new QueryCase(name, null, "", returns, Arrays.asList(args));
    }

    static QueryCase query(String query, String returns, Object... args) {
        return new QueryCase("run", query, "", returns, Arrays.asList(args));
    }

    QueryCase with(String flags) {
        return new QueryCase(name, query, flags, returns, args);
    }
}
