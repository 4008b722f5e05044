package beanlings.security.shop;

import org.springframework.security.crypto.password.PasswordEncoder;

record AccountService(AccountRepository accounts, PasswordEncoder encoder) {
    interface AccountRepository {
        String findPassword(String name);

        void updatePassword(String name, String password);
    }

    // #region login
    boolean login(String name, String password) {
        String stored = accounts.findPassword(name);
        if (stored == null || !encoder.matches(password, stored)) {
            return false;
        }
        if (encoder.upgradeEncoding(stored)) {
            accounts.updatePassword(name, encoder.encode(password));
        }
        return true;
    }
    // #endregion
}
