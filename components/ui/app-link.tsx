"use client";

import Link from "next/link";
import type { ComponentProps } from "react";
import { useLink } from "@/context/user-context";

interface AppLinkProps extends Omit<ComponentProps<typeof Link>, "href"> {
  to: string;
  /** The other page's own parameters. */
  params?: Record<string, string>;
}

/** A link within the app, which carries the schedule's parameters along. */
export function AppLink({ to, params, ...props }: AppLinkProps) {
  const href = useLink().href(to);
  const own = params ? `${href.includes("?") ? "&" : "?"}${new URLSearchParams(params)}` : "";
  // Every page is rendered on request, so a prefetch would cost data and save nothing.
  return <Link href={href + own} prefetch={false} {...props} />;
}
