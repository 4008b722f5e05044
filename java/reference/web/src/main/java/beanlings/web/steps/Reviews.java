package beanlings.web.steps;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.springframework.boot.actuate.health.Health;
import org.springframework.boot.actuate.health.HealthIndicator;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The lessons' examples. They are about reviews, so that they show the means without solving the exercises. */
final class Reviews {
    record Review(long id, int stars, String text) {}

    // #region form
    record ReviewForm(
            @NotNull @Min(1) @Max(5) Integer stars,
            @Size(max = 500) String text) {}
    // #endregion

    interface ReviewService {
        List<Review> find(long bookId, int minStars);

        Review findById(long id);

        Review add(ReviewForm form);
    }

    @RestController
    @RequestMapping("/reviews")
    record ReviewController(ReviewService reviews) {
        // #region binding
        // GET /reviews/of/7?minStars=4
        @GetMapping("/of/{bookId}")
        List<Review> find(@PathVariable Long bookId,
                @RequestParam(defaultValue = "1") int minStars) {
            return reviews.find(bookId, minStars);
        }
        // #endregion

        // #region entity
        @GetMapping("/{id}")
        ResponseEntity<Review> one(@PathVariable Long id) {
            Review review = reviews.findById(id);
            if (review == null) {
                return ResponseEntity.notFound().build();
            }
            return ResponseEntity.ok(review);
        }
        // #endregion

        // #region valid
        @PostMapping
        Review add(@Valid @RequestBody ReviewForm form) {
            return reviews.add(form);
        }
        // #endregion
    }

    // #region health
    @Component
    class ExportHealthIndicator implements HealthIndicator {
        @Override
        public Health health() {
            return Files.isWritable(Path.of("exports"))
                    ? Health.up().build()
                    : Health.down().withDetail("folder", "exports").build();
        }
    }
    // #endregion
}
