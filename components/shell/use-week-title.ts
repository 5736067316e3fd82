import { usePathname } from "next/navigation";
import { useEffect } from "react";
import { useLink, useWeek } from "@/context/user-context";
import { pageOf } from "@/lib/common/host";
import { titleOfPage } from "@/lib/model/labels";

/** The server titles a page by its link; this follows the link as the form changes it. */
export function useWeekTitle(): void {
  const { ready } = useLink();
  const { base } = useWeek();
  const path = pageOf(usePathname());
  const title = ready && (path === "/" || path === "/timeline") ? titleOfPage(path, base?.link) : null;
  useEffect(() => {
    if (title) document.title = title;
  }, [title]);
}
