package org.baoku.accounts;

/** A member of staff. */
public record Account(String name, Role role, String passwordHash) {
    public boolean isAdmin() {
        return role == Role.ADMIN;
    }

    @Override
    public String toString() {
        return name + " (" + role.word() + ")";
    }
}
