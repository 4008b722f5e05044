// The twins of the controllers in java/reference/web's probe package.
import { IllegalStateException, Of, RuntimeException } from "beanlings/spring";
import {
  BindingResult,
  DeleteMapping,
  ExceptionHandler,
  GetMapping,
  HttpServletRequest,
  HttpServletResponse,
  HttpStatus,
  Max,
  Min,
  NotBlank,
  NotEmpty,
  NotNull,
  Pageable,
  PageableDefault,
  PathVariable,
  Pattern,
  Positive,
  PositiveOrZero,
  PostMapping,
  RequestAttribute,
  RequestBody,
  RequestHeader,
  RequestMapping,
  RequestParam,
  ResponseEntity,
  ResponseStatus,
  ResponseStatusException,
  RestController,
  Size,
  Valid,
} from "beanlings/web";

@RestController()
@RequestMapping("/books")
export class BindingController {
  @GetMapping() all() {
    return ["all"];
  }

  @GetMapping("/{id}") one(@PathVariable() id: number) {
    return [id];
  }

  @DeleteMapping("/{id}") delete(@PathVariable("id") _id: number) {}

  @GetMapping("new") newest() {
    return ["new"];
  }

  @RequestMapping("/any") any(request: HttpServletRequest) {
    return [request.getMethod()];
  }

  @GetMapping("/slash/") slash() {
    return ["slash"];
  }

  @GetMapping("/by/{author}") by(@PathVariable("author") name: string) {
    return [name];
  }

  @GetMapping("/misnamed/{id}") misnamed(@PathVariable() bookId: number) {
    return [bookId];
  }

  @GetMapping("/search") search(@RequestParam() q: string) {
    return [q];
  }

  @GetMapping("/count") count(@RequestParam() n: number) {
    return [n];
  }

  @GetMapping("/options")
  options(
    @RequestParam({ defaultValue: "10" }) limit: number,
    @RequestParam({ required: false }) @Of(String) author: string | null,
    @RequestParam({ required: false }) @Of(Boolean) used: boolean | null,
    plain: number,
  ) {
    return [limit, author, used, plain];
  }

  @GetMapping("/ids") ids(@RequestParam() @Of(Number) ids: number[]) {
    return ids;
  }

  @GetMapping("/header") header(@RequestHeader("X-Shop") shop: string) {
    return [shop];
  }

  @GetMapping("/attribute") attribute(@RequestAttribute() user: string) {
    return [user];
  }

  @GetMapping("/page")
  page(pageable: Pageable) {
    const sort = pageable.getSort().map(({ property, direction }) => `${property} ${direction}`);
    return [pageable.getPageNumber(), pageable.getPageSize(), pageable.getOffset(), sort];
  }

  @GetMapping("/page-of-five") pageOfFive(@PageableDefault({ size: 5 }) pageable: Pageable) {
    return this.page(pageable);
  }
}

class Plain {
  title = "untitled";
  @Of(Number) price!: number;
  stock = 1;
  used = false;
  @Of(String) tags!: string[];
}

class Line {
  @NotNull() @Positive() quantity!: number;
}

class Misplaced {
  @NotBlank() price!: number;
}

class Everything {
  @NotBlank() blank!: string;
  @NotEmpty() empty!: string;
  @Size({ min: 2, max: 4 }) sized!: string;
  @Pattern({ regexp: "\\d{3}" }) code!: string;
  @NotNull({ message: "is needed" }) present!: number;
  @Min(1) @Max(5) range!: number;
  @Positive() positive!: number;
  @PositiveOrZero() zero!: number;
  @Valid() @Size({ min: 1 }) @Of(Line) lines!: Line[];
  @Of(Line) unchecked!: Line;
}

@RestController()
@RequestMapping("/body")
export class BodyController {
  @PostMapping("/plain") plain(@RequestBody() body: Plain) {
    return body;
  }

  @PostMapping("/optional") optional(@RequestBody({ required: false }) body: Plain) {
    return [body === null];
  }

  @PostMapping("/errors")
  errors(@Valid() @RequestBody() _body: Everything, result: BindingResult) {
    return result
      .getFieldErrors()
      .map((error) => `${error.getField()} ${error.getDefaultMessage()}`)
      .sort();
  }

  @PostMapping("/valid") valid(@Valid() @RequestBody() line: Line) {
    return line;
  }

  @PostMapping("/unchecked") unchecked(@RequestBody() line: Line) {
    return line;
  }

  @PostMapping("/misplaced") misplaced(@Valid() @RequestBody() _body: Misplaced) {}

  @PostMapping("/both") both(@RequestParam("n") @Min(1) _n: number, @Valid() @RequestBody() _line: Line) {}
}

@ResponseStatus(HttpStatus.GONE)
class Annotated extends RuntimeException {}
export class General extends RuntimeException {}
export class Special extends General {}
export class Local extends General {}
export class Distant extends General {}
export class Silent extends RuntimeException {}
export class Broken extends RuntimeException {}

const THROWN: Record<string, () => Error> = {
  status: () => new ResponseStatusException(HttpStatus.CONFLICT, "sold out"),
  annotated: () => new Annotated(),
  wrapped: () => new IllegalStateException("outer", new Annotated()),
  local: () => new Local(),
  general: () => new General(),
  special: () => new Special(),
  cause: () => new IllegalStateException("outer", new Special()),
  distant: () => new Distant(),
  silent: () => new Silent(),
  broken: () => new Broken(),
};

@RestController()
@RequestMapping("/outcome")
export class OutcomeController {
  @GetMapping(["/text", "/filter-*", "/interceptor-*"]) text() {
    return "hello";
  }

  @GetMapping("/null") nothing() {
    return null;
  }

  @GetMapping("/void") none() {}

  @GetMapping("/annotated") @ResponseStatus(HttpStatus.CREATED) annotated() {
    return [1];
  }

  @GetMapping("/created") created() {
    return ResponseEntity.created("/books/7").header("X-Own", "yes").body([7]);
  }

  @GetMapping("/no-content") noContent() {
    return ResponseEntity.noContent().build();
  }

  @GetMapping("/not-found") notFound() {
    return ResponseEntity.ofNullable(null);
  }

  @GetMapping("/entity-wins") @ResponseStatus(HttpStatus.CREATED) entityWins() {
    return ResponseEntity.ok([1]);
  }

  @GetMapping("/too-late")
  tooLate(response: HttpServletResponse) {
    response.sendError(409, "secret");
    response.setStatus(200);
  }

  @GetMapping("/throw/{kind}") fail(@PathVariable() kind: string) {
    throw THROWN[kind]?.() ?? new IllegalStateException("secret");
  }

  @ExceptionHandler() local(_exception: Local) {
    return ResponseEntity.status(402).body(["local"]);
  }
}
