package org.baoku.rdf;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.model.Internal;

/**
 * Tells an organisation from a person, by the name alone, since a column of creators holds both. Either keeps the IRI
 * {@code /names/person/NAME}. A name is a person's unless it has a word that only organisations' names have.
 */
@Internal
public final class NameTypes {
    public static final Node ORGANIZATION = Terms.schema("Organization");

    private static final Pattern ORGANISATION = Pattern.compile(
            // Endings that no given name has.
            "(?:公司|[會会]社|政府|大[學学]|[學学][校院會会]|[協协][會会]|[小中][學学]|本[報报]|[館馆局署廳厅]"
                    + "|[報报][社系]|[日時时晚週周郵邮][報报]|公所|研究所|事[務务]所|中心|工作室|[銀银]行|[電电][視视]?[臺台]"
                    + "|中央社|新[華华]社|路透社?|美[聯联]社|法新社|共同社|[聯联]合[報报]|[立司]法院|行政院|[總总][統统督]府)$"
                    // Endings that count only in a name too long to be a person's.
                    + "|\\p{IsHan}{3}(?:[會会社院部處处所課课科組组室隊队團团府宮宫寺廟庙校廠厂店黨党報报刊]|[國国][小中]|高[中女])$"
                    + "|^(?:[內内][政務务]|外交|[國国]防|[財财]政|教育|法[務务]|[經经][濟济]|交通|文化|[勞劳][動动]|[農农][業业]|[編编][輯辑])部"
                    + "|^(?:[國国市縣县私省]立|[財财社][團团]法人|株式[會会]社)"
                    + "|\\b(?:inc|ltd|llc|gmbh|corp|corporation|company|university|college|institute|museum|library"
                    + "|archives|society|association|foundation|department|dept|ministry|bureau|agency|commission"
                    + "|committee|council|government|office|administration|studios?|publishing|publishers"
                    + "|associated press|reuters|school of|high school)\\b|\\bco\\.",
            Pattern.CASE_INSENSITIVE);

    /** Brackets hold a translation, a role or an employer. */
    private static final Pattern ASIDE = Pattern.compile("\\s*[(（][^()（）]*[)）]");

    private NameTypes() {}

    /** The class of what a name names. */
    public static Node of(NameKind kind, String name) {
        return kind == NameKind.PERSON && isOrganisation(name) ? ORGANIZATION : kind.type();
    }

    public static boolean isOrganisation(String name) {
        return ORGANISATION.matcher(ASIDE.matcher(name).replaceAll("")).find();
    }

    /** The names of one kind that a record gives. Its organisations are among its people. */
    public static List<Node> in(RecordGraph graph, NameKind kind) {
        List<Node> own = graph.instancesOf(kind.type());
        return kind == NameKind.PERSON
                ? Stream.concat(own.stream(), graph.instancesOf(ORGANIZATION).stream())
                        .toList()
                : own;
    }
}
