@import org.baoku.web.admin.importing.ImportPages
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.files.ZipUnpacker
@param Visit v
@param ImportPages.Start page
@template.admin.layout(v = v, title = v.say("匯入表格", "Import a table"), tab = Route.IMPORT_FORM, content = @`
  <div class="narrow">
    @template.admin.part.steps(v, 1)
    <h1>${v.say("匯入表格", "Import a table")}</h1>
    <p class="lead">${v.say("在您看過試跑結果並確認之前，不會有任何變動。", "Nothing changes until you have seen the dry run and confirmed it.")}</p>
    @template.admin.part.problem(page.problem())
    <form class="card stack" method="post" enctype="multipart/form-data" action="${v.link(Route.UPLOAD)}">
      @template.admin.part.token(v)
      <label>${v.say("匯入到哪個典藏", "Into the collection")}
        <select name="collection">
          @for(var collection : v.archive().collections())
            <option value="${collection.name()}" selected="${collection.name().equals(page.collection())}">${collection.settings().title()} (${v.say(collection.profile().label())})</option>
          @endfor
          @if(v.account().isAdmin())<option class="new" value="" selected="${page.collection().isEmpty() && !page.problem().isEmpty()}">${v.say("建立新的典藏…", "A new collection…")}</option>@endif
        </select>
      </label>
      @if(v.account().isAdmin())
        <div class="fields if-new">
          <label>${v.say("新典藏的代號（英數字、- 與 _）", "Its name (letters, digits, - and _)")} <input name="name" value="${page.newName()}" autocapitalize="none"></label>
          <label>${v.say("紀錄類型", "Its record type")}
            <select name="profile">
              @for(var name : v.archive().profiles().names())
                <option value="${name}" selected="${name.equals(page.profile())}">${v.say(v.archive().profiles().get(name).label())} (${name})</option>
              @endfor
            </select>
          </label>
        </div>
      @endif
      <label>${v.say("表格", "The table")} <input type="file" name="table" required></label>
      <p class="hint">${v.say("CSV、Excel、Access、SQLite、JSON 或 NITF。Big5 等編碼會自動判斷。", "CSV, Excel, Access, SQLite, JSON or NITF. The encoding, such as Big5, is worked out.")}</p>
      <label>${v.say("表格提到的掃描檔與照片（ZIP，可不選）", "A ZIP of the scans and photos that it names (optional)")} <input type="file" name="zip" accept=".zip"></label>
      <p class="hint">${v.say("兩者合計最多 %,d MB；ZIP 最多 %,d 個檔案，解開後 %d GB 以內。", "Up to %,d MB together. The ZIP may hold %,d files, and unpack to %d GB.").formatted(Route.UPLOAD.uploadMegabytes(), ZipUnpacker.MAX_ENTRIES, ZipUnpacker.MAX_BYTES >> 30)}</p>
      <p class="actions"><button class="primary">${v.say("上傳", "Upload")}</button></p>
    </form>
    @if(!page.recent().isEmpty())
      <h2>${v.say("您最近上傳的表格", "Your recent uploads")}</h2>
      <ul class="rows">
        @for(var upload : page.recent())
          <li><a href="${v.link(Route.RUN, "import", upload.id())}">${upload.label().fileName()}</a> <span class="id">${upload.label().collection()}</span></li>
        @endfor
      </ul>
    @endif
  </div>
`)
