package beanlings.security;

import beanlings.common.Recorder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.concurrent.Callable;

public final class Main {
    public static void main(String[] args) throws IOException {
        Recorder recorder = new Recorder(args[0], "spring-boot", "spring-security-web", "jjwt-api");
        // test/kit/security/crypto.test.ts fails unless this file holds exactly what the kit makes.
        JsonNode kitMade = new ObjectMapper().readTree(Main.class.getResourceAsStream("/kit-made.json"));
        // Starting Boot also silences the log, which would warn of the odd hashes.
        AccessRules.record(recorder);
        recorder.write("passwords", Passwords.record(kitMade.get("hashes")));
        recorder.write("tokens", Tokens.record(kitMade.get("tokens")));
    }

    /** What the action returns, or the name of what it throws. */
    static Object outcome(Callable<?> action) {
        try {
            return action.call();
        } catch (Exception e) {
            return e.getClass().getSimpleName();
        }
    }
}
