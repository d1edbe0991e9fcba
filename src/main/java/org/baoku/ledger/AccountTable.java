package org.baoku.ledger;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The staff's accounts. Reading never waits for a writer, so nor does logging in. */
public final class AccountTable {
    /** One account as it is stored. */
    public record Stored(String name, String role, String passwordHash) {}

    private static final String SELECT = "SELECT name, role, password_hash FROM accounts ";
    private static final String SECRET = "signing-secret";
    private static final Sql.RowReader<Stored> READER =
            row -> new Stored(row.getString(1), row.getString(2), row.getString(3));

    private final Database database;

    public AccountTable(Ledger ledger) {
        this.database = ledger.database;
    }

    public Optional<Stored> find(String name) {
        return database.read(sql -> sql.first(SELECT + "WHERE name = ?", READER, name));
    }

    public List<Stored> all() {
        return database.read(sql -> sql.list(SELECT + "ORDER BY name", READER));
    }

    /** What every server of this ledger signs its cookies with. It is made with the first account. */
    public Optional<String> secret() {
        return database.read(sql -> Facts.get(sql, SECRET));
    }

    /** Adds an account; false if its name is taken. */
    public boolean add(Stored account, Supplier<String> newSecret) {
        try (var turn = database.takeTurn(() -> {})) {
            Sql sql = turn.sql();
            if (Facts.get(sql, SECRET).isEmpty()) {
                Facts.set(sql, SECRET, newSecret.get());
            }
            return sql.update(
                            "INSERT INTO accounts VALUES (?, ?, ?) ON CONFLICT (name) DO NOTHING",
                            account.name,
                            account.role,
                            account.passwordHash)
                    > 0;
        }
    }

    /** Gives an account another role and password; false if there is none of that name. */
    public boolean update(Stored account) {
        return write(
                "UPDATE accounts SET role = ?, password_hash = ? WHERE name = ?",
                account.role,
                account.passwordHash,
                account.name);
    }

    /** Removes an account; false if there is none of that name. */
    public boolean remove(String name) {
        return write("DELETE FROM accounts WHERE name = ?", name);
    }

    private boolean write(String statement, Object... parameters) {
        try (var turn = database.takeTurn(() -> {})) {
            return turn.sql().update(statement, parameters) > 0;
        }
    }
}
