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
    <input type="file" name="upload:${field.name()}" multiple="${field.takesSeveral()}" accept=".jpg,.jpeg,.png,.tif,.tiff,.pdf" aria-label="${v.say("上傳：", "Upload: ")}${v.say(field.column().label())}">
    <p class="hint">${v.say("JPEG、PNG、TIFF 或 PDF，每次儲存合計 %d MB 以內。", "JPEG, PNG, TIFF or PDF, up to %d MB in one save.").formatted(Route.SAVE_RECORD.uploadMegabytes())}</p>
    @for(var name : field.pending())<p class="finding good">${v.say("%s 已上傳，儲存後收錄。", "%s is uploaded, and is taken in when you save.").formatted(name)}</p>@endfor
  </div>
</div>
