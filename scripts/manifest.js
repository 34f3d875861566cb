export const DEFAULT_BASE = "https://localhost:3000";

/** Excel loads an add-in only over HTTPS. */
export function checkedBase(text) {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" || url.search || url.hash)
    throw new Error(`--base-url must be a plain https:// address, not "${text}".`);
  return url.href.replace(/\/+$/, "");
}

/** The manifest for a site at `base`. Without a namespace the element must be absent: Excel refuses an empty one. */
export function manifestFor(template, base, namespace) {
  const moved = template.replaceAll(DEFAULT_BASE, () => base.replaceAll("&", "&amp;"));
  if (namespace === undefined) return moved;
  if (!/^[A-Za-z][A-Za-z\d.]*$/.test(namespace))
    throw new Error(`--namespace takes letters, digits and dots, not "${namespace}".`);
  return moved
    .replace("</Metadata>", '$&\n            <Namespace resid="Namespace"/>')
    .replace("<bt:ShortStrings>", `$&\n        <bt:String id="Namespace" DefaultValue="${namespace}"/>`);
}
