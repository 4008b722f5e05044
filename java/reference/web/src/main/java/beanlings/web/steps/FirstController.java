package beanlings.web.steps;

import beanlings.web.shop.Book;
import beanlings.web.shop.BookForm;
import beanlings.web.shop.BookService;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/books")
class FirstController {
    private final BookService books;

    FirstController(BookService books) {
        this.books = books;
    }

    // #region routes
    @GetMapping("/{id}")
    Book one(@PathVariable Long id) {
        return books.findById(id);
    }

    @GetMapping
    List<Book> byAuthor(@RequestParam String author,
            @RequestParam(defaultValue = "2") int limit) {
        return books.findByAuthor(author, limit);
    }

    @PostMapping
    Book add(@RequestBody BookForm form) {
        return books.add(form);
    }
    // #endregion
}
