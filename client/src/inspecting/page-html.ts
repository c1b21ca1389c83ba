export interface PageFiles {
  script: string;
  styles: string;
  /** Where the editor serves them from, as a content policy names it. */
  origin: string;
}

/** Nothing from the model is in it. Only the page's own script may run, and it can reach no network. */
export function pageHtml({ script, styles, origin }: PageFiles): string {
  const nonce = btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(18))));
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${origin}; font-src ${origin}; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${attribute(policy)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Inspector</title>
<link rel="stylesheet" href="${attribute(styles)}">
<script defer nonce="${nonce}" src="${attribute(script)}"></script>
</head>
<body></body>
</html>`;
}

function attribute(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
}
