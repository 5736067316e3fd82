import { Search } from "lucide-react";
import dynamic from "next/dynamic";
import { useEffect } from "react";
import { Button } from "@/components/ui/button";
import { useReadable } from "@/context/user-context";
import { createSignal } from "@/lib/common/signal";

const SearchDialog = dynamic(() => import("./search-dialog"), { ssr: false });

export const searchOpen = createSignal(false);

function onKeyDown(event: KeyboardEvent): void {
  const typing =
    event.target instanceof Element && event.target.closest("input:not([type=checkbox]), textarea, select");
  const wanted =
    event.ctrlKey || event.metaKey ? event.key?.toLowerCase() === "k" : event.key === "/" && !typing;
  if (!wanted || document.querySelector("[role=dialog]")) return;
  event.preventDefault();
  searchOpen.set(true);
}

/** Also listens for / and Ctrl-K. */
export function SearchButton() {
  const open = useReadable(searchOpen);
  useEffect(() => {
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  }, []);
  return (
    <>
      <Button
        variant="quiet"
        icon={Search}
        aria-haspopup="dialog"
        aria-keyshortcuts="/ Control+K"
        onClick={() => searchOpen.set(true)}
      >
        Search
      </Button>
      {open && <SearchDialog onClose={() => searchOpen.set(false)} />}
    </>
  );
}
