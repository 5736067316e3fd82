import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { BASE_PATH } from "@/lib/common/host";
import { APP_DESCRIPTION, APP_NAME } from "@/lib/model/link";
import { FONT_SCRIPT } from "./fonts";
import { InlineScript } from "./inline-script";
import { Styles } from "./styles";

export const metadata: Metadata = {
  title: { default: APP_NAME, template: `%s · ${APP_NAME}` },
  description: APP_DESCRIPTION,
  icons: { icon: `${BASE_PATH}/icon.svg`, apple: `${BASE_PATH}/icons/apple.png` },
  appleWebApp: { title: "Timetable", statusBarStyle: "black" },
};

export const viewport: Viewport = {
  viewportFit: "cover",
  themeColor: [{ media: "(prefers-color-scheme: dark)", color: "#131010" }, { color: "#FBF5EC" }],
};

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en-IN" suppressHydrationWarning>
      <head>
        {/* A half-parsed page would be painted, and then shift. */}
        <link rel="expect" href="#page-end" blocking="render" />
        <InlineScript code={FONT_SCRIPT} />
      </head>
      <body>
        <Styles />
        {children}
      </body>
    </html>
  );
}
