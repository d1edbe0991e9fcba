@param int number
<svg class="key line-${number}" width="44" height="14" aria-hidden="true"><path class="line" d="M0 7h44"></path><use href="#shape-${number}" x="22" y="7"></use></svg>
