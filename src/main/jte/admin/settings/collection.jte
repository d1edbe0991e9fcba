@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.web.admin.settings.CollectionPage
@import org.baoku.tableprofile.TableProfile
@param Visit v
@param CollectionPage.Page page
!{var settings = page.collection().settings();}
!{var form = page.form();}
@template.admin.settings.frame(v = v, title = settings.title(), here = settings.name(), form = form, content = @`
  <form method="post" action="${v.link(Route.SAVE_COLLECTION_SETTINGS, "collection", settings.name())}">
    @template.admin.part.token(v)
    <section class="card stack">
      @template.admin.settings.box(v = v, form = form, name = "title", label = v.text("settings.collectionTitle"))
      @template.admin.settings.box(v = v, form = form, name = "description", rows = 3, label = v.text("settings.description"), hint = v.text("settings.descriptionHint"))
      @if(TableProfile.isOne(page.collection().profile()))
        <p><a href="${v.link(Route.FIELDS, "collection", settings.name())}">${v.text("settings.fields")}</a></p>
      @endif
    </section>
    @if(page.collection().profile().unionCatalog())
      <section class="card stack">
        <h2>${v.text("delivery.unionCatalogue")}</h2>
        @template.admin.settings.box(v = v, form = form, name = "institution", label = v.text("settings.institution"), hint = v.text("settings.institutionHint"))
        @template.admin.settings.box(v = v, form = form, name = "project", label = v.text("settings.project"), hint = v.text("settings.projectHint"))
        @template.admin.settings.box(v = v, form = form, name = "catalog", rows = 4, label = v.text("settings.catalog"), hint = v.text("settings.catalogHint", settings.institution(), settings.project()))
        <p><a href="${v.link(Route.DELIVERY, "collection", settings.name())}">${v.text("delivery.title")}</a></p>
      </section>
      @template.admin.settings.statement(v, form, settings.name())
    @endif
    <section class="card stack" id="defaults">
      <h2>${v.text("settings.defaults")}</h2>
      <p class="hint">${v.text("settings.defaultsHint")}</p>
      @template.admin.settings.defaults(v, page, page.firstColumns())
      @if(!page.otherColumns().isEmpty())
        <details open="${page.firstColumns().isEmpty()}">
          <summary>${v.text("settings.otherColumns", page.otherColumns().size())}</summary>
          @template.admin.settings.defaults(v, page, page.otherColumns())
        </details>
      @endif
    </section>
    <p class="actions savebar"><button class="primary">${v.text("settings.save")}</button></p>
  </form>
`)
