package beanlings.web.steps;

import beanlings.web.shop.Book;
import beanlings.web.shop.BookForm;
import beanlings.web.shop.BookService;
import java.net.URI;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/books")
class CrudController {
    private final BookService books;

    CrudController(BookService books) {
        this.books = books;
    }

    // #region writes
    @PostMapping
    ResponseEntity<Book> add(@RequestBody BookForm form) {
        Book book = books.add(form);
        URI address = URI.create("/books/" + book.id());
        return ResponseEntity.created(address).body(book);
    }

    @DeleteMapping("/{id}")
    ResponseEntity<Void> remove(@PathVariable Long id) {
        return books.remove(id)
                ? ResponseEntity.noContent().build()
                : ResponseEntity.notFound().build();
    }
    // #endregion
}
