@param String kicker = ""
@param String title
@param String lead = ""
<header class="heading">
  @if(!kicker.isEmpty())<p class="kicker">${kicker}</p>@endif
  <h1 dir="auto">@template.site.text.plain(title)</h1>
  @if(!lead.isEmpty())<p class="lead" dir="auto">@template.site.text.plain(lead)</p>@endif
</header>
