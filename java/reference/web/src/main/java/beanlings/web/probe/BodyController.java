package beanlings.web.probe;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/body")
public class BodyController {
    static class Plain {
        public String title = "untitled";
        public Long price;
        public int stock = 1;
        public boolean used;
        public List<String> tags;
    }

    record Line(@NotNull @Positive Long quantity) {}

    record Misplaced(@NotBlank Long price) {}

    record Everything(@NotBlank String blank, @NotEmpty String empty, @Size(min = 2, max = 4) String sized,
            @Pattern(regexp = "\\d{3}") String code, @NotNull(message = "is needed") Long present,
            @Min(1) @Max(5) Long range, @Positive Long positive, @PositiveOrZero Long zero,
            @Valid @Size(min = 1) List<Line> lines, Line unchecked) {}

    @PostMapping("/plain")
    Plain plain(@RequestBody Plain body) {
        return body;
    }

    @PostMapping("/optional")
    List<?> optional(@RequestBody(required = false) Plain body) {
        return List.of(body == null);
    }

    @PostMapping("/errors")
    List<?> errors(@Valid @RequestBody Everything body, BindingResult result) {
        return result.getFieldErrors().stream().map(error -> error.getField() + " " + error.getDefaultMessage())
                .sorted().toList();
    }

    @PostMapping("/valid")
    Line valid(@Valid @RequestBody Line line) {
        return line;
    }

    @PostMapping("/unchecked")
    Line unchecked(@RequestBody Line line) {
        return line;
    }

    @PostMapping("/misplaced")
    void misplaced(@Valid @RequestBody Misplaced body) {}

    @PostMapping("/both")
    void both(@RequestParam @Min(1) Long n, @Valid @RequestBody Line line) {}
}
