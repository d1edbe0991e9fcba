@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.chart.Comparison view
@template.site.frame.layout(page = page, title = page.text("chart.title"), head = @`
  <link rel="stylesheet" href="${page.asset("chart.css")}">
`, content = @`
  @template.site.frame.heading(title = page.text("chart.title"), lead = page.text("chart.lead"))
  <svg class="shapes" aria-hidden="true">
    <circle id="shape-0" r="4.5"></circle>
    <path id="shape-1" d="M-4-4h8v8h-8z"></path>
    <path id="shape-2" d="M0-6 5.5 4h-11z"></path>
    <path id="shape-3" d="M0-6 6 0 0 6-6 0z"></path>
    <path id="shape-4" d="M-2-6h4v4h4v4h-4v4h-4v-4h-4v-4h4z"></path>
  </svg>
  <div class="comparison">
    @template.site.chart.form(page, view)
    <div>
      @template.site.chart.conditions(page, view.otherConditions(), view.ignored())
      @if(view.all().years().isEmpty())
        <p class="empty">${page.text("chart.noDates")}</p>
      @else
        @template.site.chart.figure(page, view)
        @template.site.chart.table(page, view)
      @endif
    </div>
  </div>
`)
