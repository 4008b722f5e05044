package beanlings.web.probe;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.List;
import org.springframework.data.domain.Pageable;
import org.springframework.data.web.PageableDefault;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Echoes what was bound. */
@RestController
@RequestMapping("/books")
public class BindingController {
    @GetMapping
    List<?> all() {
        return List.of("all");
    }

    @GetMapping("/{id}")
    List<?> one(@PathVariable Long id) {
        return List.of(id);
    }

    @DeleteMapping("/{id}")
    void delete(@PathVariable Long id) {}

    @GetMapping("new")
    List<?> newest() {
        return List.of("new");
    }

    @RequestMapping("/any")
    List<?> any(HttpServletRequest request) {
        return List.of(request.getMethod());
    }

    @GetMapping("/slash/")
    List<?> slash() {
        return List.of("slash");
    }

    @GetMapping("/by/{author}")
    List<?> by(@PathVariable("author") String name) {
        return List.of(name);
    }

    @GetMapping("/misnamed/{id}")
    List<?> misnamed(@PathVariable Long bookId) {
        return List.of(bookId);
    }

    @GetMapping("/search")
    List<?> search(@RequestParam String q) {
        return List.of(q);
    }

    @GetMapping("/count")
    List<?> count(@RequestParam Long n) {
        return List.of(n);
    }

    @GetMapping("/options")
    List<?> options(@RequestParam(defaultValue = "10") Long limit, @RequestParam(required = false) String author,
            @RequestParam(required = false) Boolean used, Long plain) {
        return Arrays.asList(limit, author, used, plain);
    }

    @GetMapping("/ids")
    List<?> ids(@RequestParam List<Long> ids) {
        return ids;
    }

    @GetMapping("/header")
    List<?> header(@RequestHeader("X-Shop") String shop) {
        return List.of(shop);
    }

    @GetMapping("/attribute")
    List<?> attribute(@RequestAttribute String user) {
        return List.of(user);
    }

    @GetMapping("/page")
    List<?> page(Pageable pageable) {
        return List.of(pageable.getPageNumber(), pageable.getPageSize(), pageable.getOffset(),
                pageable.getSort().map(order -> order.getProperty() + " " + order.getDirection()).toList());
    }

    @GetMapping("/page-of-five")
    List<?> pageOfFive(@PageableDefault(size = 5) Pageable pageable) {
        return page(pageable);
    }
}
