/** The page behind "Help on this function". */
export function helpPage(m, language, formulas, parameters) {
  const entries = (names) =>
    names.map((name) => `<dt><code>${name}</code></dt><dd>${m.formulas[name]}</dd>`).join("\n");
  const signature = parameters.map((name, k) => (k === 0 ? name : `[${name}]`)).join(", ");
  return `<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>MatrixMin</title>
<style>body { max-width: 44em; margin: 2em auto; padding: 0 1em; font: 16px/1.5 system-ui } dt { margin-top: 0.6em; font-weight: 600 }</style>
<h1>MatrixMin</h1>
<p>${m.pane.hint}</p>
<dl>${entries(formulas)}</dl>
<h2><code>=MATRIXMIN(${signature})</code></h2>
<dl>${entries(parameters)}</dl>
</html>
`;
}
