import type { Metadata, Viewport } from "next";
import localFont from "next/font/local";
import { headers } from "next/headers";
import { NuqsAdapter } from "nuqs/adapters/next/app";
import type { ReactNode } from "react";
import { Shell } from "@/components/shell/shell";
import { UserProvider } from "@/context/user-context";
import { APP_DESCRIPTION, APP_NAME } from "@/lib/schedule/labels";
import { BEFORE_PAINT_SCRIPT } from "@/lib/storage/before-paint";
import "./globals.css";
import { renderRequest } from "./rendered";

const figtree = localFont({
  src: "../node_modules/@fontsource-variable/figtree/files/figtree-latin-wght-normal.woff2",
  weight: "300 900",
  variable: "--font-figtree",
  // A font that arrives late would shift the page; the next visit has it.
  display: "optional",
});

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
  const beforePaint = (
    <script
      id="before-paint"
      nonce={nonce}
      suppressHydrationWarning
      dangerouslySetInnerHTML={{ __html: BEFORE_PAINT_SCRIPT }}
    />
  );
  return (
    <html lang="en-IN" className={figtree.variable} suppressHydrationWarning>
      <head>
        {/* A half-parsed page would be painted, and then shift. */}
        <link rel="expect" href="#page" blocking="render" />
      </head>
      <body data-google-client-id={process.env.GOOGLE_CLIENT_ID}>
        <NuqsAdapter>
          <UserProvider rendered={await renderRequest()}>
            <Shell beforePaint={beforePaint}>{children}</Shell>
          </UserProvider>
        </NuqsAdapter>
      </body>
    </html>
  );
}
