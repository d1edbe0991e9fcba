@param java.util.List<org.baoku.web.site.search.DateBoxes.Problem> problems
@if(!problems.isEmpty())
  <div class="notice problem" id="date-problems" role="alert">
    @for(var problem : problems)<p>${problem.message()}</p>@endfor
  </div>
@endif
