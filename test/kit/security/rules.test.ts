import { recording } from "beanlings/check";
import {
  Authentication,
  HttpSecurity,
  HttpStatusEntryPoint,
  SecurityContextHolder,
  SecurityFilterChain,
  SimpleGrantedAuthority,
  UsernamePasswordAuthenticationFilter,
  UsernamePasswordAuthenticationToken,
} from "beanlings/security";
import { IllegalStateException, startContext } from "beanlings/spring";
import {
  FilterChain,
  HttpServletRequest,
  HttpServletResponse,
  handleRequest,
  OncePerRequestFilter,
  PathVariable,
  RequestMapping,
  RestController,
} from "beanlings/web";
import { expect, test } from "vitest";

// The twins of Setup and AccessRules in java/reference/security.
interface Setup {
  name: string;
  rules: string[];
  entryPoint: boolean;
  csrf: boolean;
  filterInChain: boolean;
}

class HeaderFilter extends OncePerRequestFilter {
  protected doFilterInternal(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): void {
    const caller = request.getHeader("X-Caller") ?? "nobody";
    if (caller === "throws") throw new IllegalStateException("A bad token");
    if (caller !== "nobody") {
      const authorities = caller === "unproven" ? undefined : [new SimpleGrantedAuthority(caller)];
      SecurityContextHolder.getContext().setAuthentication(
        new UsernamePasswordAuthenticationToken("ada", null, authorities),
      );
    }
    chain.doFilter(request, response);
  }
}

@RestController()
class Probe {
  @RequestMapping(["/books", "/admin/sales"])
  caller(authentication: Authentication) {
    return authentication?.getName() ?? "null";
  }

  @RequestMapping("/books/{id}")
  book(@PathVariable("id") _id: number) {
    return SecurityContextHolder.getContext().getAuthentication()?.getName();
  }
}

function build({ rules, entryPoint, csrf, filterInChain }: Setup, filter: HeaderFilter): SecurityFilterChain {
  const http = new HttpSecurity();
  if (!csrf) http.csrf((settings) => settings.disable());
  if (entryPoint)
    http.exceptionHandling((settings) => settings.authenticationEntryPoint(new HttpStatusEntryPoint(401)));
  if (filterInChain) http.addFilterBefore(filter, UsernamePasswordAuthenticationFilter);
  http.authorizeHttpRequests((registry) => {
    for (const rule of rules) {
      const [method = "", pattern = "", demand, name = ""] = rule.split(/[ :]/);
      const matchers = method === "*" ? [pattern] : [method, pattern];
      const url = pattern === "any" ? registry.anyRequest() : registry.requestMatchers(...matchers);
      if (demand === "permitAll" || demand === "denyAll" || demand === "authenticated") url[demand]();
      if (demand === "role") url.hasRole(name);
      if (demand === "authority") url.hasAuthority(name);
    }
  });
  return http.build();
}

const recorded = recording<{ setup: Setup; callers: string[]; answers: Record<string, string[]> }[]>("security/rules");

test.each(recorded)("$setup.name: each caller gets Spring Security's answer", ({ setup, callers, answers }) => {
  const filter = new HeaderFilter();
  const context = startContext([Probe], { beans: { filter, chain: build(setup, filter) } });
  const ask = (line: string, caller: string): string => {
    const [method = "", url = ""] = line.split(" ");
    const { status, body } = handleRequest(context, { method, url, headers: { "X-Caller": caller } });
    return `${status} ${body.startsWith("{") ? "page" : body}`.trim();
  };
  for (const [line, expected] of Object.entries(answers)) {
    expect(callers.map((caller) => ask(line, caller)).join(", "), line).toBe(expected.join(", "));
  }
});

test.each(recording<{ setup: Setup; outcome: string }[]>("security/faulty-rules"))(
  "$setup.name is refused",
  ({ setup, outcome }) => {
    expect(() => build(setup, new HeaderFilter())).toThrow(expect.objectContaining({ name: outcome }));
  },
);
