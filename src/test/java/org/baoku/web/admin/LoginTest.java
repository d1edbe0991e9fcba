package org.baoku.web.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.web.admin.Staff.PASSWORD;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.baoku.accounts.Accounts;
import org.baoku.accounts.Role;
import org.baoku.ledger.ChangeNote;
import org.baoku.publish.DerivedFolder;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoginTest {
    private static TestArchive archive;
    private static TestServer server;

    @BeforeAll
    static void serve(@TempDir Path folder) {
        archive = new TestArchive(folder);
        archive.ok("init", "--base-url", "https://archive.example.org");
        server = archive.serve();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void userAddMakesAnAccountAndReplacesOneOnlyWhenTold() {
        assertThat(archive.runWithInput("short\n", "user", "add", "Mei", "--role", "editor")
                        .err())
                .contains("10 to 200");
        assertThat(archive.runWithInput(PASSWORD + "\n", "user", "add", "Mei", "--role", "editor")
                        .status())
                .isZero();
        assertThat(archive.runWithInput(PASSWORD, "user", "add", "mei", "--role", "admin")
                        .err())
                .contains("--replace");
        var mei = new Staff(server);
        mei.follow(mei.logIn("MEI", PASSWORD));

        assertThat(archive.runWithInput("另一個虛構的密碼，夠長了", "user", "add", "mei", "--role", "admin", "--replace")
                        .status())
                .isZero();
        assertThat(mei.get("/admin").statusCode()).isEqualTo(303);
        mei.follow(mei.logIn("mei", "另一個虛構的密碼，夠長了"));
        assertThat(archive.ok("user", "list")).contains("mei (admin)");
        assertThat(new Accounts(server.archive().ledger())
                        .find("mei")
                        .orElseThrow()
                        .passwordHash())
                .startsWith("$argon2id$v=19$m=19456,t=2");

        archive.ok("user", "remove", "mei");
        assertThat(mei.get("/admin").statusCode()).isEqualTo(303);
        assertThat(archive.refused("user", "remove", "mei")).contains("no account");
    }

    @Test
    void cookiesAreSecureAndOnlyPagesOfTheBackOfficeFollowALogin() {
        Staff staff = Staff.as(server, "阿翎", Role.EDITOR);
        Map.of(
                        "/admin/held?collection=a",
                        "/admin/held?collection=a",
                        "//example.org",
                        "/admin",
                        "https://example.org/admin",
                        "/admin",
                        "/admin/../x",
                        "/admin")
                .forEach((next, expected) -> {
                    var answer = staff.form("/admin/login?next=" + Client.encode(next), "/admin/login")
                            .set("name", "阿翎")
                            .set("password", PASSWORD)
                            .send();
                    assertThat(Client.header(answer, "Location")).isEqualTo(expected);
                    assertThat(Client.header(answer, "Set-Cookie"))
                            .contains("baoku-session=", "HttpOnly", "SameSite=Lax", "Secure");
                });
        staff.form("/admin", "/admin/logout").send();
        assertThat(staff.get("/admin").statusCode()).isEqualTo(303);
    }

    @Test
    void wrongPasswordsAreThrottledWhetherOrNotTheNameExists() {
        Staff.as(server, "guessed", Role.EDITOR);
        for (String name : List.of("guessed", "nobody")) {
            var visitor = new Staff(server);
            for (int i = 0; i < 8; i++) {
                assertThat(visitor.logIn(name, "wrong " + i).body()).contains("The name or the password is wrong");
            }
            assertThat(visitor.logIn(name, PASSWORD).statusCode()).isEqualTo(429);
        }
    }

    @Test
    void aNewPasswordEndsTheOtherSessions() {
        Staff here = Staff.as(server, "lin", Role.EDITOR);
        Staff there = Staff.as(server, "lin", Role.EDITOR);
        PageForm form = here.form("/admin/password", "/admin/password")
                .set("new", "another fictional one")
                .set("again", "another fictional one");
        assertThat(form.set("password", "not the present one").send().statusCode())
                .isEqualTo(422);
        assertThat(here.follow(form.set("password", PASSWORD).send())).contains("Your password is changed");
        assertThat(there.get("/admin").statusCode()).isEqualTo(303);
    }

    @Test
    void aFormOutlivesItsSession() {
        Staff admin = Staff.as(server, "slow", Role.ADMIN);
        PageForm form = admin.form("/admin/accounts", "/admin/accounts")
                .set("name", "late")
                .set("password", PASSWORD);
        admin.cookies.remove("baoku-session");
        assertThat(form.send().body()).contains("Log in from another tab");
        admin.logIn("slow", PASSWORD);
        assertThat(admin.follow(form.send())).contains("name=late");
    }

    @Test
    void anAdminManagesEveryAccountButTheirOwn() {
        Staff admin = Staff.as(server, "root", Role.ADMIN);
        PageForm form = admin.form("/admin/accounts", "/admin/accounts")
                .set("name", "new")
                .set("password", PASSWORD);
        admin.follow(form.send());
        assertThat(form.send().body()).contains("That name is taken");
        admin.follow(admin.form("/admin/accounts?name=new", "/admin/accounts")
                .set("role", "admin")
                .set("password", PASSWORD)
                .send());
        assertThat(archive.ok("user", "list")).contains("new (admin)");
        assertThat(admin.post("/admin/accounts/remove", "name=ROOT&token=" + admin.token())
                        .statusCode())
                .isEqualTo(422);
        admin.follow(admin.post("/admin/accounts/remove", "name=new&token=" + admin.token()));
        assertThat(archive.ok("user", "list")).contains("root").doesNotContain("new");
    }

    @Test
    void aLoginDoesNotWaitForAWriterAndHoldsOnAnotherServer(@TempDir Path derived) {
        new Accounts(server.archive().ledger()).add("busy", Role.EDITOR, PASSWORD);
        var staff = new Staff(server);
        var writer = server.archive().ledger().begin(new ChangeNote(ChangeNote.Kind.INGEST, "long", "test"), () -> {});
        try (writer) {
            staff.follow(staff.logIn("busy", PASSWORD));
        }
        try (var second = new TestServer(archive.open(), new DerivedFolder(derived))) {
            var moved = new Staff(second);
            moved.cookies.putAll(staff.cookies);
            assertThat(moved.token()).isEqualTo(staff.token());
        }
    }
}
