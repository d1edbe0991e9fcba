@import org.baoku.web.admin.gate.Visit
@import java.util.List
@import org.baoku.web.admin.bulk.SearchForm
@param Visit v
@param SearchForm search
@param List<SearchForm.Choice> choices
@param String chosen
@for(var choice : choices)
  <option value="${choice.value()}" data-rights="${choice.isRights() ? "true" : null}" selected="${search.means(choice, chosen)}">${choice.staffOnly() ? v.text("bulk.staffOnlyField", choice.label()) : v.say(choice.label())}</option>
@endfor
