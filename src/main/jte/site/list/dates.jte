@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.page.Parameters given
@param java.util.List<org.baoku.web.site.search.DateBoxes.Problem> problems
@for(var box : java.util.List.of("from", "until"))
  !{boolean isBad = problems.stream().anyMatch(problem -> problem.parameter().equals(box));}
  <label>${page.text("site.condition." + box)} <input name="${box}" size="8" placeholder="${page.text("seek.example." + box)}" value="${given.first(box).orElse("")}" aria-invalid="${isBad ? "true" : null}" aria-describedby="${isBad ? "date-problems" : null}"></label>
@endfor
