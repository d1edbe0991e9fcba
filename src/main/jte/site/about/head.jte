@import org.baoku.format.Format
@param org.baoku.web.site.record.RecordView view
<meta name="description" content="${view.summary()}">
@template.site.about.meta(view)
<link rel="alternate" type="text/turtle" href="${view.href(Format.TTL)}">
<link rel="alternate" type="application/ld+json" href="${view.href(Format.JSONLD)}">
<script type="application/ld+json">$unsafe{view.jsonLd()}</script>
