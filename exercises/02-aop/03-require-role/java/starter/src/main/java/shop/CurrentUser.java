package shop;

import java.util.Set;

public record CurrentUser(Set<String> roles) {
    public boolean hasRole(String role) {
        return roles.contains(role);
    }
}
