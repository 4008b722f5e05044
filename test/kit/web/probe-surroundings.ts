// The twins of Advice, Watchers and Indicators in java/reference/web's probe package.
import { Bean, Exception, IllegalStateException, Import, Order } from "beanlings/spring";
import {
  ErrorResponse,
  ExceptionHandler,
  Filter,
  FilterChain,
  HandlerInterceptor,
  Health,
  HealthIndicator,
  HttpServletRequest,
  HttpServletResponse,
  HttpStatus,
  InterceptorRegistry,
  OncePerRequestFilter,
  ResponseEntity,
  ResponseStatus,
  RestControllerAdvice,
} from "beanlings/web";
import { Broken, Distant, General, Silent, Special } from "./probe-controllers.ts";

export const steps: string[] = [];
let stock: string | null = null;

@RestControllerAdvice()
@Order(1)
export class FirstAdvice {
  @ExceptionHandler(General) @ResponseStatus(HttpStatus.CONFLICT) general() {
    return ["general"];
  }

  @ExceptionHandler(Special) special(exception: Special) {
    return ResponseEntity.status(422).body([exception.name]);
  }

  @ExceptionHandler(Silent) withoutStatus() {
    return ["no status"];
  }

  @ExceptionHandler(Broken) broken() {
    throw new IllegalStateException("in the handler");
  }
}

@RestControllerAdvice()
@Order(2)
export class CatchAll {
  @ExceptionHandler(Exception)
  any(exception: Exception) {
    const own = exception instanceof ErrorResponse ? exception.getStatusCode() : 0;
    return ResponseEntity.internalServerError().body([exception.name, own]);
  }

  @ExceptionHandler(Distant) distant() {
    return ["second advice"];
  }
}

@Order(1)
class PlainFilter implements Filter {
  doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): void {
    steps.push("plain");
    stock = request.getHeader("X-Stock");
    chain.doFilter(request, response);
  }
}

@Order(2)
class Once extends OncePerRequestFilter {
  protected doFilterInternal(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): void {
    steps.push("once");
    response.setHeader("X-Before", "1");
    if (request.getParameter("missing") === null) request.setAttribute("user", "ada");
    if (request.getRequestURI().endsWith("filter-throws")) throw new General();
    if (request.getRequestURI().endsWith("filter-refuses")) {
      response.sendError(429);
      return;
    }
    chain.doFilter(request, response);
    response.setHeader("X-After", "1");
  }
}

@Import([Once, PlainFilter])
export class Watchers implements HandlerInterceptor {
  addInterceptors(registry: InterceptorRegistry): void {
    registry.addInterceptor(this);
  }

  preHandle(request: HttpServletRequest, response: HttpServletResponse): boolean {
    const path = request.getRequestURI();
    steps.push(`pre ${path}`);
    if (path.endsWith("interceptor-throws")) throw new General();
    if (path.endsWith("interceptor-sends-error")) response.sendError(401);
    return !path.includes("interceptor-");
  }

  postHandle(_request: HttpServletRequest, response: HttpServletResponse): void {
    steps.push("post");
    response.setHeader("X-Post", "1");
  }

  afterCompletion(_request: HttpServletRequest, _response: HttpServletResponse, _handler: object, exception: unknown) {
    steps.push(exception instanceof Error ? `after ${exception.name}` : "after");
  }
}

class Indicator extends HealthIndicator {
  constructor(readonly health: () => Health) {
    super();
  }
}

export class Indicators {
  @Bean()
  stockHealthIndicator(): HealthIndicator {
    return new Indicator(() => {
      if (stock === "up") return Health.up().withDetail("books", 3).build();
      if (stock === "down") return Health.down().build();
      if (stock === "out") return Health.outOfService().build();
      if (stock === "unknown") return Health.unknown().build();
      throw new IllegalStateException("no stock");
    });
  }

  @Bean() mail(): HealthIndicator {
    return new Indicator(() => Health.up().build());
  }
}
