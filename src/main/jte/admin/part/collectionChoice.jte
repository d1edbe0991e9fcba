@import org.baoku.archive.Collection
@import java.util.List
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param List<Collection> collections
<label>${v.text("delivery.collection")}
  <select name="collection">
    <option value="">${v.text("delivery.all")}</option>
    @for(var collection : collections)<option value="${collection.name()}">${collection.settings().title()}</option>@endfor
  </select>
</label>
