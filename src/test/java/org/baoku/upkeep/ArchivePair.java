package org.baoku.upkeep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;

/**
 * Makes the fixtures of one archive format with any release: a small fictional archive as it lies on disk, its backup,
 * and what the release showed of it. It needs only the JDK:
 *
 * <pre>java src/test/java/org/baoku/upkeep/ArchivePair.java src/test/archives/format-2/pair java -jar "$PWD/target/baoku.jar"
 * </pre>
 */
public final class ArchivePair {
    static final String EDITOR = "fictional-editor";
    static final String PASSWORD = "a fictional password";
    static final List<String> PREFIXES = List.of("oai_dc", "dac", "nitf");

    private static final String NEWS = "autoid,date,hotline,author,paperid,pagename,document\n";

    private final Path target;
    private final List<String> baoku;
    private final Path work = Files.createTempDirectory("baoku-pair-");
    private final Path archive = Files.createDirectory(work.resolve("archive"));
    private final HttpClient browser =
            HttpClient.newBuilder().cookieHandler(new CookieManager()).build();

    private ArchivePair(Path target, List<String> baoku) throws IOException {
        this.target = Files.createDirectories(target.toAbsolutePath());
        this.baoku = baoku;
    }

    /** Takes the folder to write to, and then the words that start Baoku, with absolute paths. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        var pair = new ArchivePair(Path.of(arguments[0]), List.of(arguments).subList(1, arguments.length));
        pair.fill();
        pair.editAndHarvest();
        Files.writeString(pair.target.resolve("history.txt"), pair.run(0, "history"));
        pair.run(0, "backup", pair.target.resolve("backup.zip").toString());
        pair.zipFolder();
        try (var paths = Files.walk(pair.work)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private void fill() throws IOException, InterruptedException {
        run(0, "init", "--name", "虛構鎮史館", "--base-url", "http://archive.example.org");
        ingest(1, "news", "news", NEWS + """
                1,1990-04-03,虛構的舊標題,林虛構,虛構日報,體育,這是虛構的內文。
                2,78/12/27,虛構的好標題,林虛構,虛構日報,體育,這是虛構的內文。
                3,1991-01-01,虛構的撤回,林虛構,虛構日報,體育,這是虛構的內文。
                4,1990-02-30,虛構的壞日期,林虛構,虛構日報,體育,這是虛構的內文。
                """);
        ingest(1, "news", "news", NEWS + "2,78/13/27,虛構的暫留標題,林虛構,虛構日報,體育,這是虛構的內文。\n");
        Path scans = Files.createDirectory(work.resolve("scans"));
        ImageIO.write(
                new BufferedImage(8, 6, BufferedImage.TYPE_INT_RGB),
                "png",
                scans.resolve("p1.png").toFile());
        ingest(
                0,
                "photos",
                "photos",
                "標題,關鍵字,格式,出版者,日期-年,檔案名\n虛構的照片,漁港,底片,虛構鎮史館,1966,p1.png\n",
                "--files",
                scans.toString());
        run(0, "profile", "copy", "dc", "relics");
        ingest(0, "relics", "relics", "identifier,title,subject,publisher,format,date\nr1,虛構的石碑,碑,虛構鎮史館,石,1901\n");
        run(0, "withdraw", "news/3");
        run(0, "user", "add", EDITOR, "--role", "editor");
    }

    private void ingest(int status, String collection, String profile, String table, String... options)
            throws IOException, InterruptedException {
        String file = collection + ".csv";
        Files.writeString(work.resolve(file), table);
        var words = new ArrayList<>(List.of("ingest", file, "--collection", collection, "--profile", profile));
        words.addAll(List.of("--default", profile.equals("photos") ? "權限=虛構範例" : "rights=虛構範例"));
        words.addAll(List.of(options));
        run(status, words.toArray(String[]::new));
    }

    private void editAndHarvest() throws IOException, InterruptedException {
        Process server = start("serve", "--port", "0");
        try {
            String address = find(
                    "at (http://\\S+)", String.valueOf(server.inputReader(UTF_8).readLine()));
            post(address + "/admin/login", "name=" + EDITOR + "&password=" + URLEncoder.encode(PASSWORD, UTF_8));
            post(
                    address + "/admin/record?collection=news&id=1",
                    "based-on=1&action=save&f:hotline=" + URLEncoder.encode("虛構的新標題", UTF_8));
            for (String prefix : PREFIXES) {
                Files.writeString(
                        target.resolve(prefix + ".xml"),
                        get(address + "/oai?verb=ListRecords&metadataPrefix=" + prefix));
            }
        } finally {
            server.destroy();
            server.waitFor();
        }
    }

    private String get(String url) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(URI.create(url)), 200);
    }

    /** Opens the form at an address for its token, and sends it. */
    private void post(String url, String fields) throws IOException, InterruptedException {
        String token = URLEncoder.encode(find("name=\"token\" value=\"([^\"]*)", get(url)), UTF_8);
        send(
                HttpRequest.newBuilder(URI.create(url))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString("token=" + token + "&" + fields)),
                303);
    }

    private String send(HttpRequest.Builder request, int status) throws IOException, InterruptedException {
        var response = browser.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != status) {
            throw new IOException(response + "\n" + response.body());
        }
        return response.body();
    }

    private static String find(String pattern, String text) throws IOException {
        var found = Pattern.compile(pattern).matcher(text);
        if (!found.find()) {
            throw new IOException("There is no " + pattern + " in " + text);
        }
        return found.group(1);
    }

    private String run(int status, String... words) throws IOException, InterruptedException {
        Process process = start(words);
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != status) {
            throw new IOException("baoku " + String.join(" ", words) + " exited with " + process.exitValue());
        }
        return out;
    }

    private Process start(String... words) throws IOException {
        var command = new ArrayList<>(baoku);
        command.addAll(List.of(words));
        var builder = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectInput(Files.writeString(work.resolve("password"), PASSWORD + "\n")
                        .toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("BAOKU_ARCHIVE", archive.toString());
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().put("JAVA_TOOL_OPTIONS", "-Duser.name=fictional-archivist -XX:TieredStopAtLevel=1");
        return builder.start();
    }

    private void zipFolder() throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(target.resolve("archive.zip")));
                var paths = Files.walk(archive)) {
            for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
                zip.putNextEntry(
                        new ZipEntry(archive.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, zip);
            }
        }
    }
}
