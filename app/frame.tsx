import { NuqsAdapter } from "nuqs/adapters/next/app";
import type { ReactNode } from "react";
// Every page has the week's code. Otherwise the bundler copies what the week shares with each dialog into that
// dialog's chunk, twenty times over for components/ui/field.tsx, and the offline copy holds them all.
import "@/components/home/home";
import { Shell } from "@/components/shell/shell";
import type { Rendered } from "@/context/link-state";
import { UserProvider } from "@/context/user-context";
import { InlineScript } from "./inline-script";

interface FrameProps {
  rendered: Rendered;
  notFound?: boolean;
  children: ReactNode;
}

/** The providers and shell around a page. Not in the root layout, which is not given a batch page's path parameters. */
export function Frame({ rendered, notFound, children }: FrameProps) {
  const role = notFound ? "not-found" : rendered.ahead ? "ahead" : "";
  return (
    <NuqsAdapter>
      <UserProvider rendered={rendered}>
        <Shell beforePaint={<InlineScript code={process.env.INLINE_SCRIPT ?? ""} role={role} />}>
          {children}
        </Shell>
      </UserProvider>
    </NuqsAdapter>
  );
}
