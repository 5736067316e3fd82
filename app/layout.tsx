import type { Metadata, Viewport } from "next";
import { headers } from "next/headers";
import { NuqsAdapter } from "nuqs/adapters/next/app";
import type { ReactNode } from "react";
import { Shell } from "@/components/shell/shell";
import { UserProvider } from "@/context/user-context";
import { APP_DESCRIPTION, APP_NAME } from "@/lib/model/labels";
import { FONT_SCRIPT } from "./fonts";
import "./globals.css";
import { renderRequest } from "./rendered";

export const metadata: Metadata = {
  title: { default: APP_NAME, template: `%s · ${APP_NAME}` },
  description: APP_DESCRIPTION,
  icons: { icon: "/icon.svg", apple: "/icons/apple.png" },
  appleWebApp: { title: "Timetable", statusBarStyle: "black" },
};

export const viewport: Viewport = {
  viewportFit: "cover",
  themeColor: [{ media: "(prefers-color-scheme: dark)", color: "#131010" }, { color: "#FBF5EC" }],
};

export default async function RootLayout({ children }: { children: ReactNode }) {
  const nonce = (await headers()).get("x-nonce") ?? undefined;
  const inline = (code: string) => (
    <script
      data-before-paint
      nonce={nonce}
      suppressHydrationWarning
      dangerouslySetInnerHTML={{ __html: code }}
    />
  );
  return (
    <html lang="en-IN" suppressHydrationWarning>
      <head>
        {/* A half-parsed page would be painted, and then shift. */}
        <link rel="expect" href="#page-end" blocking="render" />
        {inline(FONT_SCRIPT)}
      </head>
      <body data-google-client-id={process.env.GOOGLE_CLIENT_ID}>
        <NuqsAdapter>
          <UserProvider rendered={await renderRequest()}>
            <Shell beforePaint={inline(process.env.INLINE_SCRIPT ?? "")}>{children}</Shell>
          </UserProvider>
        </NuqsAdapter>
      </body>
    </html>
  );
}
