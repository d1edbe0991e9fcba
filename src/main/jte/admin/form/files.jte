@import org.baoku.web.admin.form.Field
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param long version
@param Field field
<div class="previews">
  @for(var file : field.files())
    <a href="${v.link(Route.FILE, "version", version, "name", file.name(), "size", "web")}" target="_blank">
      @if(file.hasPicture())
        <img src="${v.link(Route.FILE, "version", version, "name", file.name(), "size", "thumb")}" alt="${file.name()}" loading="lazy">
      @else
        ${file.name()}
      @endif
    </a>
  @endfor
  <div>
    <input type="file" name="upload:${field.name()}" multiple="${field.takesSeveral()}" accept=".jpg,.jpeg,.png,.tif,.tiff,.pdf" aria-label="${v.text("records.upload")}${v.say(field.column().label())}">
    <p class="hint">${v.text("records.jpegPngTiffOr", Route.SAVE_RECORD.uploadMegabytes())}</p>
    @for(var name : field.pending())<p class="finding good">${v.text("records.isUploadedAndIs", name)}</p>@endfor
  </div>
</div>
