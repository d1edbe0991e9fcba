@param org.baoku.web.site.reader.Reader reader
!{var page = reader.page();}
!{var around = reader.around();}
<div class="reader-top">
  @if(around.calendar() != null || reader.wholeIssue() != null)
    <nav aria-label="${page.text("reader.otherIssues")}">
      @if(around.previousIssue() != null)<a data-issue="previous" href="${around.previousIssue().href()}">${around.previousIssue().text()} <small class="note">${around.previousIssue().note()}</small></a>@endif
      @if(around.calendar() != null)<a href="${around.calendar()}">${page.text("reader.calendar")}</a>@endif
      @if(around.nextIssue() != null)<a data-issue="next" href="${around.nextIssue().href()}">${around.nextIssue().text()} <small class="note">${around.nextIssue().note()}</small></a>@endif
      @if(reader.wholeIssue() != null)<a href="${reader.wholeIssue()}">${page.text("reader.wholeIssue")}</a>@endif
    </nav>
  @endif
  @if(reader.hasText())
    !{var prompt = page.text(around.issue() == null ? "reader.searchPages" : "reader.searchIssue");}
    <form role="search" aria-label="${prompt}" action="${reader.searchAddress()}#reader">
      <input type="search" name="q" value="${reader.query()}" placeholder="${prompt}" aria-label="${prompt}" maxlength="500">
      <button title="${prompt}" aria-label="${prompt}">@template.site.reader.icon("M10.5 4a6.5 6.5 0 100 13 6.5 6.5 0 000-13zM15.5 15.5L20 20")</button>
    </form>
    <div class="reader-hits" data-part="hits" hidden="${reader.query().isEmpty()}">
      <output data-pattern="${page.text("reader.hitOf", "#1", "#2")}">${page.text("reader.hits", reader.hits())}</output>
      @if(reader.hits() > 0)
        <span class="scripted">
          @template.site.reader.button("previous-hit", page.text("reader.previousHit"), "M5 15l7-7 7 7")
          @template.site.reader.button("next-hit", page.text("reader.nextHit"), "M5 9l7 7 7-7")
        </span>
      @endif
    </div>
  @endif
</div>
