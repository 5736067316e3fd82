import { headers } from "next/headers";

/** Runs while the page is parsed. `role` tells the script what kind of page it is in. */
export async function InlineScript({ code, role = "" }: { code: string; role?: string }) {
  const nonce = (await headers()).get("x-nonce") ?? undefined;
  return (
    <script
      data-before-paint={role}
      nonce={nonce}
      suppressHydrationWarning
      dangerouslySetInnerHTML={{ __html: code }}
    />
  );
}
