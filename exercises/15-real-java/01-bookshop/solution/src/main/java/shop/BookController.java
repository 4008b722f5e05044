package shop;

import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import java.net.URI;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.*;

@RestController
@RequestMapping("/books")
public class BookController {
    public record Shelf(long total, List<Book> books) {}

    private final BookMapper books;

    public BookController(BookMapper books) {
        this.books = books;
    }

    @GetMapping("/{id}")
    public ResponseEntity<Book> one(@PathVariable long id) {
        return ResponseEntity.ofNullable(books.selectById(id));
    }

    @PostMapping
    public ResponseEntity<Book> add(@Valid @RequestBody NewBook form) {
        var book = new Book();
        book.title = form.title();
        book.price = form.price();
        books.insert(book);
        return ResponseEntity.created(URI.create("/books/" + book.id)).body(book);
    }

    @GetMapping
    public Shelf shelf(
            @RequestParam(defaultValue = "1") @Min(1) int page,
            @RequestParam(defaultValue = "3") @Min(1) @Max(50) int size) {
        var byTitle = new QueryWrapper<Book>().orderByAsc("title");
        Page<Book> found = books.selectPage(Page.of(page, size), byTitle);
        return new Shelf(found.getTotal(), found.getRecords());
    }

    @DeleteMapping("/{id}")
    public ResponseEntity<Void> withdraw(@PathVariable long id) {
        boolean found = books.deleteById(id) > 0;
        return ResponseEntity.status(found ? 204 : 404).build();
    }
}
