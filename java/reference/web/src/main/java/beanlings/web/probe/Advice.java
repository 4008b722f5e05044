package beanlings.web.probe;

import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestControllerAdvice;

public final class Advice {
    @RestControllerAdvice
    @Order(1)
    public static class First {
        @ExceptionHandler(OutcomeController.General.class)
        @ResponseStatus(HttpStatus.CONFLICT)
        List<?> general() {
            return List.of("general");
        }

        @ExceptionHandler(OutcomeController.Special.class)
        ResponseEntity<?> special(OutcomeController.Special exception) {
            return ResponseEntity.status(422).body(List.of(exception.getClass().getSimpleName()));
        }

        @ExceptionHandler(OutcomeController.Silent.class)
        List<?> withoutStatus() {
            return List.of("no status");
        }

        @ExceptionHandler(OutcomeController.Broken.class)
        void broken() {
            throw new IllegalStateException("in the handler");
        }
    }

    @RestControllerAdvice
    @Order(2)
    public static class CatchAll {
        @ExceptionHandler(Exception.class)
        ResponseEntity<?> any(Exception exception) {
            int own = exception instanceof ErrorResponse known ? known.getStatusCode().value() : 0;
            return ResponseEntity.internalServerError().body(List.of(exception.getClass().getSimpleName(), own));
        }

        /** Never chosen: the first advice has a handler that fits, although less closely. */
        @ExceptionHandler(OutcomeController.Distant.class)
        List<?> distant() {
            return List.of("second advice");
        }
    }
}
