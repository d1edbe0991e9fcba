@import org.baoku.web.admin.gate.Visit
@import java.util.List
@import org.baoku.profile.Column
@import org.baoku.web.admin.settings.CollectionPage
@param Visit v
@param CollectionPage.Page page
@param List<Column> columns
<div class="fields">
  @for(var column : columns)
    @template.admin.settings.box(v = v, form = page.form(), name = CollectionPage.DEFAULT + column.name(), label = v.say(column.label()), placeholder = page.builtInDefault(column), isRights = column.givesRights(), hint = column.givesRights() ? v.text("edm.chooseOrType") : "")
  @endfor
</div>
