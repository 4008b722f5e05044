import { recording } from "beanlings/check";
import { virtualClock } from "beanlings/lang";
import { BCrypt, BCryptPasswordEncoder, Jwts, Keys } from "beanlings/security";
import { jwtVerify } from "jose";
import { beforeEach, expect, test } from "vitest";

interface Passwords {
  attempts: { madeBy: string; password: string; hash: string; matches: unknown }[];
  facts: Record<string, unknown>;
}

interface TokenCase {
  name: string;
  token: string;
  secret: string;
  millisLater: number;
  outcome: unknown;
}

const PASSWORDS = ["correct horse", "密码 ü", "", "x".repeat(72)];
const SECRETS = [32, 48, 64].map((length) => "k".repeat(length));

const kitHashes = () =>
  PASSWORDS.map((password) => ({ password, hash: BCrypt.hashpw(password, "$2a$04$MadeByTheKitMadeByThee") }));
const kitTokens = () => SECRETS.map((secret) => ({ secret, token: issue(secret) }));
const passwords = () => recording<Passwords>("security/passwords");
const tokens = (name?: string) =>
  recording<TokenCase[]>("security/tokens").filter((each) => (name ?? each.name) === each.name);

function issue(secret: string): string {
  const now = virtualClock.now();
  return Jwts.builder()
    .subject("阿达")
    .claim("role", "ADMIN")
    .issuedAt(new Date(now))
    .expiration(new Date(now + 60_000))
    .signWith(Keys.hmacShaKeyFor(secret))
    .compact();
}

function outcome(action: () => unknown): unknown {
  try {
    return action();
  } catch (thrown) {
    return (thrown as Error).name;
  }
}

beforeEach(virtualClock.reset);

test("Java is given what the kit makes now", async () => {
  const made = `${JSON.stringify({ hashes: kitHashes(), tokens: kitTokens() }, null, 2)}\n`;
  await expect(made).toMatchFileSnapshot("../../../java/reference/security/src/main/resources/kit-made.json");
});

test("Java accepts the kit's hashes", () => {
  for (const made of kitHashes())
    expect(passwords().attempts).toContainEqual({ ...made, madeBy: "kit", matches: true });
});

test("the kit judges each password against each side's hash as Java does", () => {
  for (const attempt of passwords().attempts) {
    const matches = outcome(() => new BCryptPasswordEncoder(5).matches(attempt.password, attempt.hash));
    expect({ ...attempt, matches }).toEqual(attempt);
  }
});

test("the encoder has Java's format and limits", () => {
  const encoder = new BCryptPasswordEncoder(5);
  const weak = new BCryptPasswordEncoder(4).encode("secret");
  const [one, other] = [encoder.encode("secret"), encoder.encode("secret")];
  expect({
    "default prefix": new BCryptPasswordEncoder().encode("secret").slice(0, 7),
    length: one.length,
    "two hashes are equal": one === other,
    "73 bytes": outcome(() => encoder.encode("x".repeat(73))),
    "25 characters of 3 bytes": outcome(() => encoder.encode("书".repeat(25))),
    "null password": outcome(() => encoder.encode(null as never)),
    "null hash": outcome(() => encoder.matches("secret", null)),
    "arguments swapped": outcome(() => encoder.matches(weak, "secret")),
    "upgrade a weaker hash": encoder.upgradeEncoding(weak),
    "upgrade its own hash": encoder.upgradeEncoding(one),
    "upgrade plain text": outcome(() => encoder.upgradeEncoding("secret")),
    "strength 3": outcome(() => new BCryptPasswordEncoder(3)),
  }).toEqual(passwords().facts);
});

test("Java verifies the kit's tokens, which are the same as its own to the byte", () => {
  const claims = ["阿达", "ADMIN", virtualClock.now() + 60_000];
  const verified = kitTokens().map((made) => ({ ...made, outcome: claims }));
  expect(tokens("made by the kit")).toMatchObject(verified);
  expect(tokens("made by Java")).toMatchObject(verified);
});

test("the kit accepts and refuses each token as JJWT does", () => {
  for (const recorded of tokens()) {
    virtualClock.reset();
    virtualClock.advance(recorded.millisLater);
    const parsed = outcome(() => {
      const parser = Jwts.parser().verifyWith(Keys.hmacShaKeyFor(recorded.secret)).build();
      const claims = parser.parseSignedClaims(recorded.token).getPayload();
      return [claims.getSubject(), claims.get("role"), claims.getExpiration()?.getTime() ?? null];
    });
    expect.soft(parsed, recorded.name).toEqual(recorded.outcome);
  }
});

test("jose verifies the kit's tokens too", async () => {
  for (const { secret, token } of kitTokens()) {
    const { payload } = await jwtVerify(token, Buffer.from(secret), { currentDate: new Date(virtualClock.now()) });
    expect(payload).toMatchObject({ sub: "阿达", role: "ADMIN" });
  }
});
