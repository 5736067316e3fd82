import { createHash } from "node:crypto";
import { holdScripts } from "./hold-scripts";
import { policyWith } from "./security-policy";

/** A rendered page as anyone may be given it: with no nonce, and a policy that names its scripts by their hashes. */
export function pageAhead(rendered: string): { html: string; policy: string } {
  const html = holdScripts(rendered.replace(/(<(?:script|link|style)\b[^>]*?) nonce="[^"]*"/g, "$1"));
  const scripts = [...html.matchAll(/<script[^>]*>([^]*?)<\/script>/g)].flatMap(([, code]) => code || []);
  const hashes = scripts.map((code) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`);
  return { html, policy: policyWith([...new Set(hashes)].join(" ")) };
}

/** For a host that sends no headers of ours. A page cannot forbid framing by itself. */
export function withPolicyInside({ html, policy }: ReturnType<typeof pageAhead>): string {
  const content = policy.replace("; frame-ancestors 'none'", "");
  const tags = `<meta http-equiv="Content-Security-Policy" content="${content}"/><meta name="referrer" content="strict-origin-when-cross-origin"/>`;
  return html.replace(/<head>(<meta charSet="utf-8"\/>)?/i, (head) => head + tags);
}
