@param String text
@if(!text.isEmpty())
  <p class="notice bad lines" role="alert">${text}</p>
@endif
