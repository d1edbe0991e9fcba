@param String action
@param String label
@param String path
<button type="button" data-action="${action}" title="${label}" aria-label="${label}">@template.site.reader.icon(path)</button>
