package org.baoku.web.admin.ocr;

import com.ibm.icu.util.ULocale;
import java.time.Duration;
import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.ocr.OcrJob;
import org.baoku.ocr.OcrRequest;
import org.baoku.ocr.page.Models;
import org.baoku.ocr.page.Tesseract;
import org.baoku.web.admin.gate.Form;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.http.Services;
import org.jspecify.annotations.Nullable;

/** Starts OCR, shows how far it is, and stops it. All staff see the one run that a server has. */
@Internal
public final class OcrPage {
    private static final Duration MOMENT = Duration.ofMillis(500);
    private static final Duration TO_TIDY_UP = Duration.ofSeconds(20);

    /**
     * What the page shows.
     *
     * @param run the one under way, or the last
     * @param languages those installed; none if there is no Tesseract
     * @param problem why a run cannot start, or empty text
     */
    public record Page(OcrRun.@Nullable State run, List<String> languages, String problem) {}

    private volatile @Nullable OcrRun latest;

    public void show(Visit visit) {
        show(visit, 200, "");
    }

    private void show(Visit visit, int status, String problem) {
        OcrRun run = latest;
        OcrRun.State state = run == null ? null : run.state();
        try {
            List<String> languages = state != null && state.underWay()
                    ? List.of()
                    : new Models(Tesseract.find(System.getenv()).installed()).codes();
            visit.show(status, "ocr", new Page(state, languages, problem));
        } catch (Refusal absent) {
            visit.show(status, "ocr", new Page(state, List.of(), visit.say(absent.reason())));
        }
    }

    /** A model's language in the user's, with its code. */
    public static String nameOf(String code, Visit visit) {
        String tag = code.replace("chi_tra", "zh-Hant").replace("chi_sim", "zh-Hans");
        String name = ULocale.createCanonical(tag)
                .getDisplayName(ULocale.forLanguageTag(visit.language().tag()));
        return tag.matches("[a-z]{3}|zh-Han.") ? name + " · " + code : code;
    }

    public void act(Visit visit) {
        try {
            OcrRun run = latest;
            if (!visit.form().text("action").equals("stop")) {
                start(visit).awaitEnd(MOMENT);
            } else if (run != null) {
                run.stop();
                run.awaitEnd(MOMENT);
            }
            visit.redirect(visit.link(Route.OCR));
        } catch (Refusal refusal) {
            show(visit, 422, visit.say(refusal.reason()));
        }
    }

    private synchronized OcrRun start(Visit visit) {
        OcrRun last = latest;
        if (last != null && last.state().underWay()) {
            throw Refusal.of("ocr.alreadyRunning");
        }
        Services services = visit.services();
        var run = new OcrRun(
                new OcrJob(visit.archive(), request(visit), Tesseract.find(System.getenv())),
                () -> Visit.awaitPublished(services));
        run.start();
        latest = run;
        return run;
    }

    private static OcrRequest request(Visit visit) {
        Archive archive = visit.archive();
        Form form = visit.form();
        String collection = form.text("collection");
        return new OcrRequest(
                collection.isEmpty() ? archive.collections() : List.of(archive.collection(collection)),
                form.text("language"),
                !form.text("again").isEmpty(),
                OcrRequest.timeLimit(
                        form.text("seconds").isEmpty() ? OcrRequest.USUAL_SECONDS : visit.postedNumber("seconds")),
                visit.account().name());
    }

    /** Stops the run, which saves the pages that it has finished. */
    public void close() {
        OcrRun run = latest;
        if (run != null) {
            run.stop();
            run.awaitEnd(TO_TIDY_UP);
        }
    }
}
