// Finding records, and changing many at once.
{
  const bulk = document.getElementById("bulk");

  // Ticking a record means "only these".
  bulk?.addEventListener("change", ({ target }) => {
    if (target.name === "ticked" && target.checked) bulk.elements.scope.value = "ticked";
  });

  // A field of rights offers the standard statements, and the chosen one becomes the new value.
  const statement = document.getElementById("statement");
  if (statement) {
    const { target, verb, text } = bulk.elements;
    const offer = () => (statement.hidden = !target.selectedOptions[0]?.dataset.rights || ["clear", "withdraw"].includes(verb.value));
    bulk.addEventListener("change", offer);
    statement.addEventListener("change", (event) => (text.value = event.target.value));
    offer();
  }

  // A download leaves the page where it is, so the form can be used again at once.
  bulk?.addEventListener("submit", ({ submitter }) => {
    if (submitter?.id === "download") setTimeout(() => (bulk.ariaBusy = null));
  });
}

// A form that waits for a long change is sent again when its turn comes, unless more has been typed into it.
{
  const notice = document.getElementById("waiting");
  if (notice) {
    const button = document.getElementById(notice.dataset.press);
    let automatic;
    let sent = false;
    const choose = (chosen) => {
      automatic = chosen;
      for (const part of notice.querySelectorAll("[data-when]")) part.hidden = (part.dataset.when === "automatic") !== chosen;
    };
    const ask = async () => {
      const turn = await fetch(notice.dataset.turn).then((answer) => answer.text(), () => "unreachable");
      if (automatic && turn === "free") button.click();
      else if (automatic) setTimeout(ask, 1000);
    };
    button.form.addEventListener("input", () => choose(false));
    document.addEventListener("submit", () => {
      sent = true;
      automatic = false;
    });
    addEventListener("beforeunload", (event) => !sent && button.form.id === "record" && event.preventDefault());
    choose(true);
    ask();
  }
}
