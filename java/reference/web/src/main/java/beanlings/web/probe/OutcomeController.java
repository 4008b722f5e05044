package beanlings.web.probe;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Every way in which a controller's method can end. */
@RestController
@RequestMapping("/outcome")
public class OutcomeController {
    @ResponseStatus(HttpStatus.GONE)
    static class Annotated extends RuntimeException {}

    static class General extends RuntimeException {}

    static class Special extends General {}

    static class Local extends General {}

    static class Distant extends General {}

    static class Silent extends RuntimeException {}

    static class Broken extends RuntimeException {}

    @GetMapping({"/text", "/filter-*", "/interceptor-*"})
    String text() {
        return "hello";
    }

    @GetMapping("/null")
    List<?> nothing() {
        return null;
    }

    @GetMapping("/void")
    void none() {}

    @GetMapping("/annotated")
    @ResponseStatus(HttpStatus.CREATED)
    List<?> annotated() {
        return List.of(1);
    }

    @GetMapping("/created")
    ResponseEntity<?> created() {
        return ResponseEntity.created(URI.create("/books/7")).header("X-Own", "yes").body(List.of(7));
    }

    @GetMapping("/no-content")
    ResponseEntity<?> noContent() {
        return ResponseEntity.noContent().build();
    }

    @GetMapping("/not-found")
    ResponseEntity<?> notFound() {
        return ResponseEntity.ofNullable(null);
    }

    @GetMapping("/entity-wins")
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<?> entityWins() {
        return ResponseEntity.ok(List.of(1));
    }

    @GetMapping("/too-late")
    void tooLate(HttpServletResponse response) throws IOException {
        response.sendError(409, "secret");
        response.setStatus(200);
    }

    @GetMapping("/throw/{kind}")
    void fail(@PathVariable String kind) {
        throw switch (kind) {
            case "status" -> new ResponseStatusException(HttpStatus.CONFLICT, "sold out");
            case "annotated" -> new Annotated();
            case "wrapped" -> new IllegalStateException("outer", new Annotated());
            case "local" -> new Local();
            case "general" -> new General();
            case "special" -> new Special();
            case "cause" -> new IllegalStateException("outer", new Special());
            case "distant" -> new Distant();
            case "silent" -> new Silent();
            case "broken" -> new Broken();
            default -> new IllegalStateException("secret");
        };
    }

    @ExceptionHandler
    ResponseEntity<?> local(Local exception) {
        return ResponseEntity.status(402).body(List.of("local"));
    }
}
