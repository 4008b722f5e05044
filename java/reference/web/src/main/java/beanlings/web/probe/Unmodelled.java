package beanlings.web.probe;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** What lessons and the list of differences say of Spring, where the kit refuses or differs. */
@Controller
public class Unmodelled {
    @GetMapping("/view")
    String view() {
        return "hello";
    }

    @PostMapping("/no-annotation")
    @ResponseBody
    BodyController.Line withoutRequestBody(BodyController.Line line) {
        return line;
    }
}
