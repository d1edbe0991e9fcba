package org.baoku.accounts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.baoku.ledger.AccountTable;
import org.baoku.ledger.Ledger;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.model.Texts;

/** An archive's accounts. Names are kept in lower case, so that {@code Mei} and {@code mei} are one person. */
public final class Accounts {
    private final AccountTable table;

    public Accounts(Ledger ledger) {
        this.table = new AccountTable(ledger);
    }

    /** A name as it is stored. */
    public static String normal(String typed) {
        return Text.clean(typed).toLowerCase(Locale.ROOT);
    }

    /** Why a name and a password will not do, if they will not. */
    public static Optional<Bilingual> problem(String name, String password) {
        return normal(name).matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._@-]{0,63}")
                ? Passwords.problem(password)
                : Optional.of(Texts.both("admin.nameHasUpTo"));
    }

    public Optional<Account> find(String name) {
        return table.find(normal(name)).map(Accounts::read);
    }

    public List<Account> all() {
        return table.all().stream().map(Accounts::read).toList();
    }

    /** The account, if the password is its own. An unknown name costs one hash too, so time tells nothing. */
    public Optional<Account> authenticate(String name, String password) {
        Optional<Account> account = find(name);
        if (account.isEmpty()) {
            Passwords.hash(password);
        }
        return account.filter(known -> Passwords.matches(password, known.passwordHash()));
    }

    /** Adds an account; false if the name is taken. Refuses whatever has a {@link #problem}. */
    public boolean add(String name, Role role, String password) {
        return table.add(stored(name, role, password), () -> Passwords.random() + Passwords.random());
    }

    /** Gives an account a role and a new password, which ends its sessions; false if there is no such account. */
    public boolean replace(String name, Role role, String password) {
        return table.update(stored(name, role, password));
    }

    /** Removes an account and ends its sessions; false if there is none. The history keeps its name. */
    public boolean remove(String name) {
        return table.remove(normal(name));
    }

    String secret() {
        return table.secret().orElseThrow();
    }

    private static AccountTable.Stored stored(String name, Role role, String password) {
        problem(name, password).ifPresent(problem -> {
            throw new Refusal(problem, null);
        });
        return new AccountTable.Stored(normal(name), role.name(), Passwords.hash(password));
    }

    private static Account read(AccountTable.Stored stored) {
        return new Account(stored.name(), Role.valueOf(stored.role()), stored.passwordHash());
    }
}
