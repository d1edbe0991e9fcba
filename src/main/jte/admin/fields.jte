@import org.baoku.web.admin.tables.FieldsTable
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param FieldsTable page
!{var collection = page.proposal().collection();}
!{var title = v.text("fields.title", collection.settings().title());}
@template.admin.layout(v = v, title = title, tab = Route.SETTINGS, content = @`
  <h1>${title}</h1>
  <p class="lead">${v.text("fields.lead")}</p>
  <form id="columns" method="post" action="${v.link(Route.SAVE_FIELDS, "collection", collection.name())}" data-previews>
    @template.admin.part.token(v)
    @template.admin.table.fields(v, page)
    <p class="actions savebar"><button class="primary" id="save">${v.text("fields.save")}</button></p>
  </form>
`)
