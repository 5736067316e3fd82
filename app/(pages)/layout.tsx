import type { ReactNode } from "react";
import { Frame } from "@/app/frame";
import { renderRequest } from "@/app/rendered";

export default async function PagesLayout({ children }: { children: ReactNode }) {
  return <Frame rendered={await renderRequest()}>{children}</Frame>;
}
