@param String path
<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${path}"/></svg>
