import type { SiteSettings } from "@/lib/model/summary";

function reportAddress(typed = ""): string | undefined {
  const address = typed.trim();
  if (/^[^\s@:/?]+@[^\s@/?]+$/.test(address)) return `mailto:${address}`;
  if (/^(https|mailto):/.test(address) && URL.canParse(address)) return address;
  if (address)
    console.error(`REPORT_TO is ignored: "${address}" is neither an e-mail address nor an https:// one.`);
  return undefined;
}

export function siteSettings(): SiteSettings {
  return {
    googleClientId: process.env.GOOGLE_CLIENT_ID || undefined,
    reportTo: reportAddress(process.env.REPORT_TO),
  };
}
