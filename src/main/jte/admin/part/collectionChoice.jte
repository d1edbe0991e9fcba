@import org.baoku.archive.Collection
@import java.util.List
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param List<Collection> collections
<label>${v.say("典藏", "Collection")}
  <select name="collection">
    <option value="">${v.say("全部", "All")}</option>
    @for(var collection : collections)<option value="${collection.name()}">${collection.settings().title()}</option>@endfor
  </select>
</label>
