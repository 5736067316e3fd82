import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/page";

const AT_FIRST = 4;

interface ShortListProps {
  title: string;
  about: string;
  empty: string;
  children: ReactNode[];
}

/** A panel with the first few items of a list, and the rest on request. */
export function ShortList({ title, about, empty, children }: ShortListProps) {
  const [whole, setWhole] = useState(false);
  return (
    <Panel aria-label={title}>
      <h2 className="text-lg font-bold">{title}</h2>
      <p className="text-muted mb-1 text-sm">{children.length > 0 ? about : empty}</p>
      <ol className="empty:hidden">{whole ? children : children.slice(0, AT_FIRST)}</ol>
      {children.length > AT_FIRST && (
        <Button
          variant="quiet"
          aria-expanded={whole}
          className="mt-1 -mb-2 w-full"
          onClick={() => setWhole(!whole)}
        >
          {whole ? "Show fewer" : `Show all ${children.length}`}
        </Button>
      )}
    </Panel>
  );
}
