@import org.baoku.catalogue.Revision
@import org.baoku.web.admin.form.Field
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Revision revision
@param Field field
!{var version = revision.version();}
<div class="previews">
  @for(var file : field.files())
    <figure>
      <a href="${v.link(Route.FILE, "version", version, "name", file.name(), "size", "web")}" target="_blank">
        @if(file.hasPicture())
          <img src="${v.link(Route.FILE, "version", version, "name", file.name(), "size", "thumb")}" alt="${file.name()}" loading="lazy">
        @else
          ${file.name()}
        @endif
      </a>
      @if(file.hasPicture())
        !{var action = file.texts().isEmpty() ? v.text("scantext.type") : v.text("scantext.correct");}
        <a href="${v.link(Route.SCAN_TEXT, "collection", revision.key().collection(), "id", revision.key().id(), "file", file.name())}" aria-label="${v.text("scantext.textOf", action, file.name())}">${action}</a>
      @endif
    </figure>
  @endfor
  <div>
    <input type="file" name="upload:${field.name()}" multiple="${field.takesSeveral()}" accept=".jpg,.jpeg,.png,.tif,.tiff,.jp2,.pdf,.xml,.hocr,.html,.txt" aria-label="${v.text("records.upload")}${v.say(field.column().label())}">
    <p class="hint">${v.text("records.jpegPngTiffOr", Route.SAVE_RECORD.uploadMegabytes())} ${v.text("scantext.uploadHint")}</p>
    @for(var name : field.pending())<p class="finding good">${v.text("records.isUploadedAndIs", name)}</p>@endfor
  </div>
</div>
