package beanlings.web.steps;

import beanlings.web.shop.Book;
import beanlings.web.shop.BookService;
import java.util.List;
import org.springframework.data.domain.Pageable;
import org.springframework.data.web.PageableDefault;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
record Catalogue(BookService books) {
    record BookPage(List<Book> content, int page, int size, long totalElements, long totalPages) {}

    // #region page
    @GetMapping("/books")
    BookPage list(@PageableDefault(size = 5) Pageable pageable) {
        int size = pageable.getPageSize();
        long total = books.count();
        return new BookPage(books.slice(pageable.getOffset(), size),
                pageable.getPageNumber(), size,
                total, (total + size - 1) / size);
    }
    // #endregion
}
